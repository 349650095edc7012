package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.cli.internal.command.Commands;
import org.shaftbench.cli.internal.terminal.Terminal;

/** Help, wrong arguments, and output that cannot be written. */
class ProgramTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String name) {
    Run run = Run.of(name, "--help");
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Examples:\n  shaftbench " + name);
    assertThat(run.out().lines()).allMatch(line -> line.length() < 100);
    assertThat(Run.of("--help").out()).contains("\n  " + name + " ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          chekc                                    | Did you mean "check"?
          check                                    | No case was given
          check a.json --jsno                      | Did you mean "--json"?
          check a.json --threads 0                 | --threads: is 0
          check a.json --tolerance fine            | --tolerance
          check a.json --report                    | --report
          check - -                                | only one case
          scf -d 50 -D 60                          | -r: is missing
          scf -d 50 -D 60 -r 0                     | notch.fillet.radius (-r)
          scf -d 50 -D 60 -r 2,5                   | decimal point
          scf a.json -d 50                         | in one way
          sweep a.json                             | --vary
          materials unobtainium                    | No steel matches
          view --snapshot a.png --size 9           | --size
          """)
  void wrongArgumentsGetAMessageAndStatusTwo(String line, String expected) {
    Run run = Run.of(line.split(" "));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("shaftbench: ").contains(expected).doesNotContain("Exception");
  }

  @Test
  void onlyATerminalHearsTheWarningsOfRows() {
    String[] sweep = {"sweep", Run.MILL, "--vary", "loads.torque=1,2"};
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Program.run(
        new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), err, true),
        sweep);
    assertThat(err.toString(StandardCharsets.UTF_8)).containsOnlyOnce("254 mm");
    assertThat(Run.of(sweep).err()).isEmpty();
  }

  @Test
  void aClosedPipeEndsInSilence() {
    assertThat(runInto("Broken pipe")).isEqualTo(new Run(141, "", ""));
  }

  @Test
  void aFullDiskIsReported() {
    Run run = runInto("No space left on device");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains("incomplete: No space left");
  }

  private static Run runInto(String fault) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int each) throws IOException {
            throw new IOException(fault);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), failing, err, false);
    int status = Program.run(terminal, "sweep", Run.MILL, "--vary", "loads.torque=0:1000:100000");
    return new Run(status, "", err.toString(StandardCharsets.UTF_8));
  }
}
