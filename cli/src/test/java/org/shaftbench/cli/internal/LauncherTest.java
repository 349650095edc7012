package org.shaftbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The real launcher in a scratch checkout, with stand-ins for Maven and Java that leave a trace.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeACheckout() throws IOException {
    checkout = folder.resolve("my shafts");
    source = checkout.resolve("model/src/main/A.java");
    for (String script : List.of("shaftbench", "cli/src/dist/lib/start.sh")) {
      write(checkout.resolve(script), Files.readString(Run.ROOT.resolve(script)));
    }
    write(source, "class A {}");
    write(
        folder.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo noise; echo built >>builds; sleep 0.2
        ! grep -q broken model/src/main/A.java && mkdir -p cli/target && : >cli/target/shaftbench.jar
        """);
    write(folder.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("my shafts/shaftbench"));
  }

  @Test
  void buildsOnceHoweverManyStartAtOnce() throws Exception {
    List<Process> all = List.of(start(Map.of(), "a b", "*"), start(Map.of(), "a b", "*"));
    for (Process each : all) {
      Run run = finish(each);
      assertThat(run.status()).isZero();
      assertThat(run.out())
          .endsWith("shaftbench.jar\norg.shaftbench.cli.Main\na b\n*\n")
          .doesNotContain("noise");
    }
    assertThat(finish(start(Map.of())).err()).isEmpty();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void buildsAgainAfterAChangeAndNeverRunsAStaleProgram() throws Exception {
    finish(start(Map.of()));
    write(source, "broken");
    Run run = finish(start(Map.of()));
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("noise", "The build failed");
    write(source, "class B {}");
    assertThat(finish(start(Map.of())).status()).isZero();
    assertThat(builds()).isEqualTo(3);
  }

  @Test
  void aCaseIn3dKeepsTheOptimiser() throws Exception {
    Path solid = folder.resolve("seat.json");
    write(solid, "{\"scf\": {\"source\": \"solid\"}}");
    for (String argument : List.of(solid.toString(), "scf.source=solid", "validate")) {
      assertThat(finish(start(Map.of(), argument)).out()).doesNotContain("TieredStopAtLevel");
    }
  }

  @Test
  void theUsersOptionsWinAndLongRunsKeepTheOptimiser() throws Exception {
    assertThat(finish(start(Map.of(), "check")).out()).contains("TieredStopAtLevel=1", "GC");
    assertThat(
            finish(
                    start(
                        Map.of("JAVA_TOOL_OPTIONS", "-XX:+UseZGC", "JAVA_OPTS", "-Xmx256m"),
                        "sweep"))
                .out())
        .contains("-Xmx256m\n-jar")
        .doesNotContain("TieredStopAtLevel", "GC");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLocaleThatIsNotInstalledLeavesJavaItsUnicode() throws Exception {
    write(folder.resolve("bin/java"), "#!/bin/sh\nlocale charmap 2>&1\n");
    for (String category : List.of("LC_TIME", "LC_MESSAGES", "LC_CTYPE", "LC_ALL")) {
      assertThat(finish(start(Map.of("LANG", "C.UTF-8", category, "xx_XX.UTF-8"), "check")).out())
          .as(category)
          .isEqualTo("UTF-8\n");
    }
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private Process start(Map<String, String> settings, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.getRoot().toFile());
    builder.environment().clear();
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().putAll(settings);
    return builder.start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
