package org.shaftbench.casefile.internal.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.model.internal.BadInput;

/** A damaged file is read or refused, and never crashes the reader. */
class BrokenDrawingTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 300);
  private static final Pattern TOKEN = Pattern.compile("#?-?\\d+\\.?\\d*(E-?\\d+)?|[A-Z_]{3,}");
  private static final List<String> ODD =
      List.of(
          "0", "-1", "1e-9", "1e11", "1e999", "NaN", "", "$", "(", "'", "#1", "0.", "-5.", "1.E11",
          "360", "25.0001");

  private static void refused(String text, String... words) {
    assertThatThrownBy(() -> CadImport.parse(text, "test", ImportOptions.NONE, null))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void faultsNameTheirLineAndARemedy() throws IOException {
    String dxf = new Dxf().half().text();
    refused(dxf.substring(0, dxf.indexOf("ARC")), "line ", "ENTITIES section", "again");
    refused(dxf.replaceFirst("19.0", "1q.0"), "line 32", "\"1q.0\"", "again");
    refused("{\"format\": 1}", "line 1", "neither a DXF nor a STEP");
    refused("", "line 1", "neither a DXF nor a STEP");
    refused(new Dxf().text(), "no lines or arcs");
    String step = StepImportTest.text("bore");
    refused(step.substring(0, step.length() / 2), "line ", "again");
    refused(step.replaceFirst("CLOSED_SHELL\\('',\\(#", "$09999"), "line ", "does not hold");
  }

  @Test
  void blocksCannotMultiplyWithoutEnd() {
    Dxf drawing = new Dxf().add("INSERT", 2, "A", 10, 0, 20, 0);
    drawing.blocks = Dxf.tags(0, "BLOCK", 2, "A") + drawing.entities.get(0) + Dxf.tags(0, "ENDBLK");
    refused(drawing.text(), "inside itself");
    drawing.blocks = Dxf.tags(0, "BLOCK", 2, "A", 0, "ENDBLK");
    drawing.entities.set(0, Dxf.tags(0, "INSERT", 2, "A", 10, 0, 20, 0, 70, 1e9, 71, 1e9));
    refused(drawing.text(), "limit");
  }

  @Test
  void binaryAndOversizedFiles(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("part.dxf"), "AutoCAD Binary DXF\r\n\u001a\0\0\0");
    assertThatThrownBy(() -> CadImport.read(file, ImportOptions.NONE, null))
        .hasMessageContainingAll("binary", "ASCII DXF");
    Files.write(file, new byte[CadLimits.BYTES + 1]);
    assertThatThrownBy(() -> CadImport.read(file, ImportOptions.NONE, null))
        .hasMessageContaining("16 MB");
  }

  @Test
  void randomDamageToADrawing() {
    fuzz(
        new Dxf()
            .whole()
            .centreLine()
            .lines(0, 6, 60, 6, 60, 9, 140, 9)
            .add("ELLIPSE", 10, 31, 20, 0, 11, 9, 21, 0, 40, 0.3)
            .text());
    fuzz(
        new Dxf()
            .centreLine()
            .add(
                "LWPOLYLINE",
                Stream.of(Dxf.SHAFT)
                    .flatMap(vertex -> Stream.of(10, vertex[0], 20, vertex[1], 42, vertex[2]))
                    .toArray())
            .text());
  }

  @Test
  void randomDamageToASolid() throws IOException {
    fuzz(StepImportTest.text("spline"));
  }

  private static void fuzz(String text) {
    List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
    Random random = new Random(7);
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
      StringBuilder damaged = new StringBuilder(text);
      for (int index :
          random
              .ints(1 + random.nextInt(3), 0, tokens.size())
              .boxed()
              .distinct()
              .sorted(Comparator.reverseOrder())
              .toList()) {
        String other =
            random.nextInt(3) == 0
                ? ODD.get(random.nextInt(ODD.size()))
                : tokens
                    .get(Math.floorMod(index + 2 * random.nextInt(40) - 40, tokens.size()))
                    .group();
        damaged.replace(tokens.get(index).start(), tokens.get(index).end(), other);
      }
      try {
        assertThat(
                CadImport.parse(damaged.toString(), "test", ImportOptions.NONE, null)
                    .document()
                    .text())
            .doesNotContain("not a number", "infinite");
        read++;
      } catch (BadInput fault) {
        assertThat(fault.getMessage()).endsWith(".");
      }
    }
    assertThat(read).isBetween(1, ROUNDS - 1);
  }
}
