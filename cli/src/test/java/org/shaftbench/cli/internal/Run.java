package org.shaftbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.shaftbench.cli.internal.terminal.Terminal;

/** One run of the program, inside the test's own JVM. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String MILL = example("mill-shaft.json");

  static String example(String name) {
    return ROOT.resolve("examples").resolve(name).toString();
  }

  static Run of(String... args) {
    return fed("", args);
  }

  static Run fed(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, false);
    int status = Program.run(terminal, args);
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Each line of the output, which must hold nothing but JSON. */
  List<JsonNode> lines() throws IOException {
    List<JsonNode> lines = new ArrayList<>();
    for (String line : out.lines().toList()) {
      lines.add(new ObjectMapper().readTree(line));
    }
    return lines;
  }

  JsonNode json() throws IOException {
    return lines().get(0);
  }

  List<CSVRecord> rows() throws IOException {
    return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(out)).getRecords();
  }
}
