package org.shaftbench.report.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.scf.SolidSkin;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.figure.SolidFigure;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.plot.Recording;

/** One cross hole in inches, solved once, as a file, as pictures and as words. */
class SolidOutputTest {
  private static final Engine ENGINE = new Engine();
  private static final Case HOLE =
      CaseReader.read(
          Document.parse(
              "{units: 'US', notch: {type: 'crossHole', diameter: 2, holeDiameter: 0.4}, scf: {source: 'solid'}}"));

  @Test
  void theFileHoldsTheShaftAtItsSizeWithEachLoadsPeak() throws IOException {
    String file = ExportFormat.VTU.export(HOLE, ENGINE).text();
    DoubleBuffer points = VtuFileTest.array(file, "Points").asDoubleBuffer();
    assertThat(
            IntStream.range(0, points.limit() / 3)
                .mapToDouble(i -> Math.hypot(points.get(3 * i + 1), points.get(3 * i + 2)))
                .max()
                .orElseThrow())
        .isCloseTo(1, within(1e-4));
    // Nodes miss the peaks by a little, and their stresses are averaged.
    for (Map.Entry<String, Double> peak :
        Map.of("axial", 3.522, "bending", 3.173, "torsion", 3.94).entrySet()) {
      FloatBuffer stress = VtuFileTest.array(file, peak.getKey() + "_principal").asFloatBuffer();
      assertThat(stress.limit()).isEqualTo(points.limit() / 3);
      assertThat(IntStream.range(0, stress.limit()).mapToDouble(stress::get).max().orElseThrow())
          .as(peak.getKey())
          .isCloseTo(peak.getValue(), withinPercentage(3));
    }
  }

  @Test
  void thePicturesMarkThePeakAndTheWordsNameTheSource() {
    ScfResult result = ScfJob.run(HOLE, ENGINE);
    SolidSkin skin = Objects.requireNonNull(SolidSkin.of(result, ENGINE));
    for (Load load : Load.values()) {
      double factor = skin.factor(load, true);
      assertThat(Arrays.stream(skin.values(load, true)).max().orElseThrow())
          .isCloseTo(factor, withinPercentage(1));
      assertThat(Recording.of(new SolidFigure(skin, load, true, true), 334, 230).texts())
          .contains(Numbers.fixed(factor, 3));
    }
    assertThat(Job.scf().text(result, ENGINE, Detail.FULL))
        .contains("by 3D finite elements", "3D FE, principal", "Convergence of Kt");
    assertThat(ENGINE.solves()).isEqualTo(1);
  }
}
