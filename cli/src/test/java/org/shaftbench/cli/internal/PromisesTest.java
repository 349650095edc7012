package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.cli.internal.Promises.Field;
import org.shaftbench.cli.internal.Promises.Part;
import org.shaftbench.cli.internal.Promises.Sample;

/** Holds the program's JSON, CSV and flags, the manual and {@code promises.txt} to each other. */
class PromisesTest {
  private static final Path DOCS = Run.ROOT.resolve("docs");
  private static final Pattern CODE = Pattern.compile("`([^`\n]+)`");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ +([a-z][a-z-]*)  ");
  private static final Pattern OPTION =
      Pattern.compile("(?m)^ {2,6}(-[-\\w]+(?:, -[-\\w]+)*)( \\S)?");
  private static final Pattern FLAG = Pattern.compile("`(--[a-z][-a-z]*)");

  @TempDir Path scratch;

  @Test
  void theProgramWritesWhatIsPromisedAndNothingElse() throws IOException {
    Promises promises = Promises.read();
    OutputAudit audit = new OutputAudit(promises);
    for (Sample sample : promises.samples()) {
      written(sample).forEach(object -> audit.add(sample.shape(), object));
    }
    String commands = Run.of("--help").out().replaceAll("(?s).*Commands:|Examples:.*", "");
    found(COMMAND, commands).forEach(name -> audit.add(name + "-flags", flags(name)));

    List<String> faults = new ArrayList<>(audit.faults());
    audit.unmet().forEach(field -> faults.add(field + " is filled by no run"));
    assertThat(faults)
        .as(
            "Add a new field, column or flag to promises.txt, with a run that writes it. One that"
                + " is listed must stay as it is, since scripts rely on it")
        .isEmpty();
  }

  @Test
  void theManualNamesEveryPromisedField() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Part part : documented()) {
      Set<String> named = names(text(part), part);
      part.fields().stream()
          .filter(field -> !named.contains(field.name()))
          .forEach(field -> faults.add(place(part) + field));
    }
    assertThat(faults).as("Name these fields of promises.txt in that part of the manual").isEmpty();
  }

  @Test
  void theManualsTablesNameOnlyPromisedFields() throws IOException {
    List<String> faults = new ArrayList<>();
    for (Part part : documented()) {
      Set<String> named = names(tableRows(text(part)), part);
      part.fields().forEach(field -> named.remove(field.name()));
      named.forEach(name -> faults.add(place(part) + name));
    }
    assertThat(faults)
        .as("Add these to that part of promises.txt: as fields, or else to its line 'also'")
        .isEmpty();
  }

  @Test
  void theManualNamesOnlyPromisedFlags() throws IOException {
    Set<String> named = new HashSet<>();
    try (Stream<Path> files = Files.list(DOCS)) {
      for (Path page : files.filter(file -> file.toString().endsWith(".md")).toList()) {
        found(FLAG, Files.readString(page)).forEach(named::add);
      }
    }
    assertThat(named).isNotEmpty();
    Promises.read().fields().stream().map(Field::name).forEach(named::remove);
    assertThat(named).as("The manual names these flags, which promises.txt lacks").isEmpty();
  }

  /** Each line of JSON, or each row of CSV without the inputs that lead it. */
  private List<JsonNode> written(Sample sample) throws IOException {
    List<String> words = sample.words().stream().map(this::placed).toList();
    Run run =
        sample.file()
            ? new Run(0, Files.readString(Path.of(words.get(0))), "")
            : Run.of(words.toArray(String[]::new));
    List<JsonNode> objects = words.contains("--json") ? run.lines() : rows(run, inputs(words));
    assertThat(objects).as("%s%n%s", sample, run.err()).isNotEmpty();
    assertThat(objects.stream().anyMatch(object -> object.has("status")))
        .as("whether %s is refused%n%s", sample, run.err())
        .isEqualTo(sample.shape().startsWith("fail"));
    return objects;
  }

  private String placed(String word) {
    if (word.startsWith("examples/")) {
      return Run.ROOT.resolve(word).toString();
    }
    return word.startsWith("out/") ? scratch.resolve(word).toString() : word;
  }

  /** The columns that a table brings along, or that a sweep varies. */
  private static List<String> inputs(List<String> words) throws IOException {
    List<String> names = new ArrayList<>();
    for (int at = 1; at < words.size(); at++) {
      if (words.get(at - 1).equals("--vary")) {
        names.add(words.get(at).replaceFirst("=.*", ""));
      } else if (words.get(at - 1).equals("--table")) {
        names.addAll(List.of(Files.readAllLines(Path.of(words.get(at))).get(0).split(",")));
      }
    }
    return names;
  }

  private static List<JsonNode> rows(Run run, List<String> inputs) throws IOException {
    List<JsonNode> objects = new ArrayList<>();
    for (CSVRecord row : run.rows()) {
      assertThat(row.getParser().getHeaderNames()).doesNotHaveDuplicates().hasSize(row.size());
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      row.toMap().forEach((name, cell) -> object.set(name, ofSameType(cell)));
      objects.add(object.remove(inputs));
    }
    return objects;
  }

  private static JsonNode ofSameType(String cell) {
    if (cell.isEmpty()) {
      return MissingNode.getInstance();
    }
    if (cell.matches("true|false")) {
      return BooleanNode.TRUE;
    }
    return cell.matches("inf|-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?")
        ? IntNode.valueOf(0)
        : TextNode.valueOf(cell);
  }

  /** The flags in a command's help: a boolean for one that stands alone, else text. */
  private static JsonNode flags(String command) {
    ObjectNode flags = JsonNodeFactory.instance.objectNode();
    for (MatchResult option : OPTION.matcher(Run.of(command, "--help").out()).results().toList()) {
      for (String name : option.group(1).split(", ", -1)) {
        flags.set(name, option.group(2) == null ? BooleanNode.TRUE : TextNode.valueOf(""));
      }
    }
    return flags;
  }

  private static List<Part> documented() throws IOException {
    return Promises.read().parts().stream().filter(part -> part.page().endsWith(".md")).toList();
  }

  /** What stands between the part's heading and the next. */
  private static String text(Part part) throws IOException {
    Pattern section =
        Pattern.compile("(?ms)^#+ " + Pattern.quote(part.heading()) + "$(.*?)(?=^#+ |\\z)");
    List<String> texts = found(section, Files.readString(DOCS.resolve(part.page()))).toList();
    assertThat(texts).as(place(part) + "the parts with this heading").hasSize(1);
    return texts.get(0);
  }

  /** The rows of the tables, without their heads. */
  private static String tableRows(String text) {
    return text.replaceAll("(?m)^.*\\R\\|-.*$", "")
        .lines()
        .filter(line -> line.startsWith("|"))
        .collect(Collectors.joining("\n"));
  }

  /** The names in code type, but for flags and the part's other words. A path gives each step. */
  private static Set<String> names(String text, Part part) {
    Set<String> fields = part.fields().stream().map(Field::name).collect(Collectors.toSet());
    return found(CODE, text)
        .filter(code -> !code.startsWith("-"))
        .filter(code -> fields.contains(code) || !part.otherWords().contains(code))
        .flatMap(code -> Stream.of(code.replace("[]", "").split("\\.")))
        .flatMap(Promises::expanded)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static Stream<String> found(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(match -> match.group(1));
  }

  private static String place(Part part) {
    return "docs/" + part.page() + ", " + part.heading() + ": ";
  }
}
