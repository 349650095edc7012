package org.shaftbench.casefile.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shaftbench.casefile.internal.read.Cases.refusal;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.key.KeyPlace;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.read.Examples.Example;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;

/** Holds together the reader, the writer, the schema, the examples and the frozen cases. */
class FormatTest {
  private static final List<Document> FROZEN = Cases.frozen();

  /** What a feature may repeat from its segment, which the schema does not offer. */
  private static final Set<String> OF_SEGMENT =
      Set.of("largeDiameter", "diameter", "bore", "diameterRatio", "radiusRatio");

  @Test
  void theFrozenCasesUseEveryKeyOfTheSchema() {
    Set<String> offered = new TreeSet<>();
    Walk.over(
        Document.parse(Examples.schema()).root(),
        (path, node) -> {
          if (path.endsWith("properties")) {
            offered.addAll(((Node.Members) node).members().keySet());
          }
        });
    Set<String> used = new TreeSet<>();
    for (Document frozen : FROZEN) {
      assertThat(CaseReader.read(frozen).warnings()).isEmpty();
      Walk.over(frozen.root(), (path, node) -> used.addAll(KeyPath.of(path).steps()));
    }
    assertThat(used).containsAll(offered);
  }

  @Test
  void theReadersTakeTheDeclaredKeysAtEveryPlace() {
    Map<Set<String>, Set<String>> read = new HashMap<>();
    for (Document frozen : FROZEN) {
      Walk.over(
          frozen.root(),
          (path, node) -> {
            if (node instanceof Node.Members) {
              String problem = refusal(frozen.with(path + ".zzz", Node.of(1))).problem();
              Set<String> keys = read.computeIfAbsent(declaredAt(path), all -> new TreeSet<>());
              keys.addAll(listAfter("The keys here are: ", problem));
              keys.add(Names.NOTE);
              keys.removeAll(path.matches(".*features\\[\\d+]") ? OF_SEGMENT : Set.of());
            }
          });
    }
    assertThat(read).hasSizeGreaterThan(20);
    read.forEach((declared, keys) -> assertThat(keys).isEqualTo(declared));
  }

  @Test
  void aValidatorAcceptsTheCasesAndEveryNameThatTheReaderLists() {
    JsonSchema schema =
        JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(Examples.schema());
    List<Document> valid = new ArrayList<>(FROZEN);
    valid.addAll(examples().toList());
    for (Document frozen : FROZEN) {
      Walk.over(
          frozen.root(),
          (path, node) -> {
            if (path.matches(
                "(?!notch.type|.*features.*type).*(units|finish|group|source|measure|method|criterion|miner|hold|shape|objective|form|type)")) {
              String problem = refusal(frozen.with(path, Node.of("zzz"))).problem();
              listAfter("Choose from: ", problem)
                  .forEach(name -> valid.add(frozen.with(path, Node.of(name))));
            }
          });
    }
    for (Document document : valid) {
      assertThat(schema.validate(document.text(), InputFormat.JSON)).isEmpty();
    }
    assertThat(schema.validate(Cases.mill("notch.bor", "1").text(), InputFormat.JSON)).isNotEmpty();
  }

  @Test
  void switchingUnitsKeepsEveryValue() {
    for (Document frozen : FROZEN) {
      Case before = CaseReader.read(frozen);
      UnitSystem other = before.units() == UnitSystem.SI ? UnitSystem.US : UnitSystem.SI;
      Case after = CaseReader.read(UnitSwitch.to(other, frozen));
      assertThat(after.units()).isEqualTo(other);
      assertSame(after.toBuilder().units(before.units()).build(), before);
    }
    assertThat(UnitSwitch.to(UnitSystem.SI, UnitSwitch.to(UnitSystem.US, Cases.MILL)))
        .isEqualTo(Cases.MILL);
  }

  @Test
  void aWrittenNotchReadsBackTheSame() {
    for (Document frozen : FROZEN) {
      Case input = CaseReader.read(frozen);
      if (input.notch() != null) {
        Node written = NotchWriter.write(input.notch(), UnitSystem.US);
        assertSame(NotchReader.read(new Value(written, UnitSystem.US)), input.notch());
      }
    }
  }

  @Test
  void everyExampleIsListedAndReadsWithoutAWarning() {
    assertThat(Examples.list())
        .extracting(Example::fileName)
        .containsExactlyInAnyOrder(
            new File("../examples")
                .list(
                    (folder, name) ->
                        new File(folder, name).isFile() && !name.equals(Examples.RECORD)));
    assertThat(examples().map(CaseReader::read))
        .allSatisfy(input -> assertThat(input.warnings()).isEmpty());
  }

  private static Stream<Document> examples() {
    return Examples.list().stream()
        .filter(Example::isCase)
        .map(e -> new Document(Document.parse(e.text()).root(), Map.of(), Path.of("../examples")));
  }

  private static void assertSame(Object actual, Object expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType((a, b) -> Math.abs(a - b) <= 1e-9 * (1 + Math.abs(b)), Double.class)
        .isEqualTo(expected);
  }

  private static Set<String> declaredAt(String path) {
    KeyPlace place = KeyPlace.ROOT;
    for (String step : KeyPath.of(path).steps()) {
      place = place.inner(step);
    }
    return place.members().keySet();
  }

  private static List<String> listAfter(String lead, String problem) {
    assertThat(problem).contains(lead);
    String list = problem.substring(problem.indexOf(lead) + lead.length(), problem.length() - 1);
    return List.of(list.split(", "));
  }
}
