package org.shaftbench.casefile.internal.key;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.tree.Document;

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

  @Test
  void onlyASingleNotchIsOfferedTolerances() {
    Document schema = Document.parse(SchemaWriter.text());
    assertThat(reached(schema, "notch")).contains("drawn");
    assertThat(reached(schema, "shaft")).contains("length").doesNotContain("drawn");
  }

  /** The definitions that one of them refers to, however indirectly. */
  private static Set<String> reached(Document schema, String definition) {
    Set<String> names = new HashSet<>(Set.of(definition));
    Pattern.compile("#/\\$defs/([\\w-]+)")
        .matcher(schema.get("$defs." + definition).display())
        .results()
        .forEach(reference -> names.addAll(reached(schema, reference.group(1))));
    return names;
  }
}
