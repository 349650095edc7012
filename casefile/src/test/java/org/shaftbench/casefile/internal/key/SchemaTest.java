package org.shaftbench.casefile.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.io.WholeFile;

/** Holds the committed JSON Schema to the declared keys. */
class SchemaTest {
  @Test
  void theCommittedSchemaIsTheOneThatTheKeysGive() throws IOException {
    String generated = SchemaWriter.text();
    WholeFile.write(Path.of("target", "case.schema.json"), generated);
    assertThat(Files.readString(Path.of("../examples/schema/case.schema.json")).lines())
        .withFailMessage(
            "The keys have changed. Renew the schema:%n"
                + "  cp casefile/target/case.schema.json examples/schema/")
        .containsExactlyElementsOf(generated.lines().toList());
  }

  @Test
  void aChoiceHasANameForEachOption() {
    check(CaseKeys.GROUP);
  }

  private static void check(ValueKind<?> kind) {
    for (ValueKind<?> form : kind.forms()) {
      if (form instanceof ValueKind.ListOf<?> list) {
        check(list.entry());
      } else if (form instanceof KeyGroup group) {
        for (Key<?> key : group.keys()) {
          assertThat(key.shown().size()).as(key.name()).isIn(0, key.options().size());
          check(key.kind());
        }
      }
    }
  }
}
