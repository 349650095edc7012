package org.shaftbench.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.cli.internal.command.Commands;

/**
 * Runs a documented line as a shell would, but in this JVM and with {@code out/} in a scratch
 * folder. It knows quotes, comments, redirection and pipes; a pipe into another program ends it.
 */
final class ShellLine {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  private ShellLine() {}

  static Run run(String line, Path scratch) throws IOException {
    Run last = new Run(0, "", "");
    for (List<String> stage : stages(line, scratch)) {
      if (!stage.remove(0).endsWith("shaftbench") || last.status() != 0) {
        break;
      }
      String source = take(stage, "<");
      String target = take(stage, ">");
      last = run(stage, source.isEmpty() ? last.out() : Files.readString(Path.of(source)));
      if (!target.isEmpty()) {
        Files.writeString(Path.of(target), last.out());
      }
    }
    return last;
  }

  private static Run run(List<String> args, String input) {
    if (args.get(0).equals("view") && !args.contains("--snapshot")) {
      // The window would wait for a user; its own tests drive it.
      Commands.parser("view").parseArgs(args.subList(1, args.size()).toArray(String[]::new));
      return new Run(0, "", "");
    }
    return Run.fed(input, args.toArray(String[]::new));
  }

  private static String take(List<String> words, String sign) {
    int at = words.indexOf(sign);
    if (at < 0) {
      return "";
    }
    words.remove(at);
    return words.remove(at);
  }

  private static List<List<String>> stages(String line, Path scratch) {
    List<List<String>> stages = new ArrayList<>(List.of(new ArrayList<>()));
    Matcher word = WORD.matcher(line);
    while (word.find() && !word.group().startsWith("#")) {
      if (word.group().equals("|")) {
        stages.add(new ArrayList<>());
      } else {
        stages
            .get(stages.size() - 1)
            .add(placed(QUOTED.matcher(word.group()).replaceAll("$1$2"), scratch));
      }
    }
    return stages;
  }

  private static String placed(String word, Path scratch) {
    if (word.startsWith("examples/")) {
      return Run.ROOT.resolve(word).toString();
    }
    return word.startsWith("out/")
        ? scratch.resolve(word.substring("out/".length())).toString()
        : word;
  }
}
