package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.cli.internal.command.Commands;

/**
 * Runs every command of the README, the manual and the help. Where a {@code text} block follows a
 * block of commands, each of its lines must be in their output.
 */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("```sh\n(.*?)```\\s*(?:```text\n(.*?)```)?", Pattern.DOTALL);
  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(?:\\.(\\d+))?");

  @TempDir static Path scratch;

  private final Map<String, Run> done = new HashMap<>();

  @TestFactory
  List<DynamicTest> theDocumentedCommandsRun() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      Matcher block = BLOCK.matcher(Files.readString(page));
      while (block.find()) {
        List<String> lines = commands(block.group(1), "./shaftbench ");
        String shown = block.group(2) == null ? "" : block.group(2);
        if (!lines.isEmpty()) {
          tests.add(dynamicTest(page.getFileName() + ": " + lines, () -> check(lines, shown)));
        }
      }
    }
    for (String name : Commands.NAMES) {
      List<String> lines = commands(Run.of(name, "--help").out(), "shaftbench " + name);
      tests.add(dynamicTest(name + " --help", () -> check(lines, "")));
    }
    return tests;
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    StringBuilder manual = new StringBuilder();
    for (Path page : pages()) {
      manual.append(Files.readString(page));
    }
    for (String name : Commands.NAMES) {
      assertThat(Files.readString(Run.ROOT.resolve("docs/commands.md"))).contains("`" + name);
      assertThat(Commands.parser(name).getCommandSpec().options())
          .map(option -> option.longestName())
          .as("the options of " + name)
          .allMatch(option -> manual.indexOf(option) >= 0);
    }
  }

  private void check(List<String> lines, String shown) throws IOException {
    StringBuilder output = new StringBuilder();
    for (String line : lines) {
      String key = line.replace("./shaftbench", "shaftbench");
      if (!done.containsKey(key)) {
        done.put(key, ShellLine.run(line, scratch));
      }
      Run run = done.get(key);
      assertThat(run.status())
          .as(line + "\n" + run.err())
          .isIn(0, line.contains("--strict") ? 1 : 0);
      output.append(run.out());
    }
    for (String line :
        shown.lines().filter(each -> !each.strip().matches("(\\.\\.\\.|…)?")).toList()) {
      assertThat(output.toString().lines())
          .as(lines + " prints: " + line)
          .anyMatch(each -> alike(line, each));
    }
  }

  /**
   * The same words, and numbers that differ by no more than the FE tolerance and rounding allow.
   */
  private static boolean alike(String shown, String printed) {
    if (!words(shown).equals(words(printed))) {
      return false;
    }
    Matcher expected = NUMBER.matcher(shown);
    Matcher found = NUMBER.matcher(printed);
    while (expected.find() && found.find()) {
      double value = Double.parseDouble(expected.group());
      double lastDigit = expected.group(1) == null ? 0 : Math.pow(10, -expected.group(1).length());
      if (Math.abs(Double.parseDouble(found.group()) - value)
          > 0.002 * Math.abs(value) + 1.01 * lastDigit) {
        return false;
      }
    }
    return true;
  }

  private static String words(String line) {
    return NUMBER.matcher(line).replaceAll("#").strip().replaceAll("\\s+", " ");
  }

  private static List<String> commands(String block, String start) {
    return block
        .replace("\\\n", " ")
        .lines()
        .map(String::strip)
        .filter(line -> line.startsWith(start))
        .toList();
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> manual = Files.list(Run.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), manual.sorted())
          .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
          .toList();
    }
  }
}
