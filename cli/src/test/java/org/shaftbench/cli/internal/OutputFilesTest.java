package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.cli.internal.terminal.Terminal;

/** No flag overwrites an input or another output, and a closed pipe costs no file. */
class OutputFilesTest {
  private static final String SPECTRUM = "cycles,bending\n1e6,100\n";
  private static final String STEELS = "name,Rm,Re\nOurs,900,700\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sweep @case.json --vary finish=ground --out @duty.dxf",
        "sweep @case.json --vary finish=ground --out @new/../steels.png --units US",
        "sweep @case.json --vary finish=ground --report @duty.dxf",
        "sweep @case.json --vary finish=ground --out @case.json",
        "sweep @case.json --vary spectrum=duty.dxf,other.txt --out @other.txt",
        "sweep @case.json --vary finish=ground --set spectrum=other.txt --out @other.txt",
        "sweep @case.json --vary finish=ground --out @a.html --report @./a.html",
        "check @case.json --report @steels.png",
        "scf @plain.json @case.json --report @duty.dxf",
        "scf --table @other.txt --out @other.txt",
        "size @case.json --report @duty.dxf",
        "optimize @case.json --out @duty.dxf",
        "optimize @case.json --out @a.dxf --report @a.dxf",
        "export @case.json --out @duty.dxf",
        "view @case.json --snapshot @steels.png"
      })
  void nothingIsOverwritten(String line) throws IOException {
    String notch = "notch: {type: 'shoulder', smallDiameter: 40, largeDiameter: 50, fillet: 2}";
    Map<String, String> files =
        Map.of(
            "duty.dxf",
            SPECTRUM,
            "other.txt",
            SPECTRUM,
            "steels.png",
            STEELS,
            "plain.json",
            "{" + notch + "}",
            "case.json",
            "{" + notch + ", spectrum: 'duty.dxf', materials: 'steels.png', material: 'Ours'}");
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), file.getValue());
    }
    Run run = Run.of(arguments(line));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).containsPattern("which (is also read|--out also writes)");
    files.forEach((name, text) -> assertThat(folder.resolve(name)).hasContent(text));
    assertThat(folder.toFile().list()).hasSameSizeAs(files.keySet());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"check MILL", "scf MILL MILL --json", "sweep MILL --vary loads.torque=1,2"})
  @DisabledOnOs(OS.WINDOWS)
  void aReportOutlivesAClosedPipe(String line) throws IOException {
    Pipe pipe = Pipe.open();
    pipe.source().close();
    try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
      Terminal terminal =
          new Terminal(
              InputStream.nullInputStream(), closed, OutputStream.nullOutputStream(), false);
      assertThat(Program.run(terminal, arguments(line + " --report @a.html"))).isEqualTo(141);
    }
    assertThat(folder.resolve("a.html")).content(StandardCharsets.UTF_8).contains("</html>");
  }

  private String[] arguments(String line) {
    return Stream.of(line.split(" "))
        .map(word -> word.replace("@", folder + "/").replace("MILL", Run.MILL))
        .toArray(String[]::new);
  }
}
