package org.shaftbench.report.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.Test;

/** That meshio opens the file is the business of scripts/check-readers. */
class VtuFileTest {
  private static final String FILE = Samples.export(ExportFormat.VTU, Samples.MILL);

  /** The four numbers of an array's header, in Base64. */
  private static final int HEADER = 24;

  @Test
  void theFieldsPeakAtTheFactors() throws IOException {
    assertThat(largest("axial_principal")).isCloseTo(1.9778, withinPercentage(0.5));
    assertThat(largest("bending_von_mises")).isCloseTo(1.8126, withinPercentage(0.5));
    assertThat(largest("torsion_principal")).isCloseTo(1.5553, withinPercentage(0.5));
  }

  @Test
  void theSmallEndHasTheStressesOfBeamTheoryInCartesianComponents() throws IOException {
    DoubleBuffer points = array("Points").asDoubleBuffer();
    FloatBuffer bending = array("bending_stress").asFloatBuffer();
    FloatBuffer torsion = array("torsion_stress").asFloatBuffer();
    int[] all = IntStream.range(0, points.limit() / 3).toArray();
    double left = IntStream.of(all).mapToDouble(i -> points.get(3 * i)).min().orElseThrow();
    int[] end = IntStream.of(all).filter(i -> points.get(3 * i) < left + 1e-6).toArray();

    assertThat(end).hasSizeGreaterThan(36);
    for (int i : end) {
      double y = points.get(3 * i + 1) / 350;
      double z = points.get(3 * i + 2) / 350;
      assertThat(six(bending, i)).containsExactly(new double[] {y, 0, 0, 0, 0, 0}, within(0.01));
      assertThat(six(torsion, i)).containsExactly(new double[] {0, 0, 0, -z, 0, y}, within(0.01));
    }
  }

  @Test
  void theCellsAreTetrahedraTheRightWayOutThatShareTheirFaces() throws IOException {
    DoubleBuffer points = array("Points").asDoubleBuffer();
    IntBuffer corners = array("connectivity").asIntBuffer();
    byte[] types = array("types").array();
    assertThat(IntStream.range(0, types.length).map(cell -> types[cell]).distinct())
        .containsExactly(10);
    assertThat(corners.limit()).isEqualTo(4 * types.length);
    double least = Double.POSITIVE_INFINITY;
    Set<List<Integer>> open = new HashSet<>();
    for (int cell = 0; cell < types.length; cell++) {
      int[] four = new int[4];
      corners.get(four);
      least = Math.min(least, volume(points, four));
      for (int opposite : four) {
        List<Integer> face =
            IntStream.of(four).filter(k -> k != opposite).sorted().boxed().toList();
        if (!open.remove(face)) {
          open.add(face);
        }
      }
    }
    assertThat(least).isPositive();
    // The faces that no two cells share close a ball, so Euler's formula gives their number.
    assertThat(open.size())
        .isEqualTo(2 * open.stream().flatMap(List::stream).distinct().count() - 4);
  }

  private static double volume(DoubleBuffer points, int[] four) {
    double[][] edges = new double[3][3];
    for (int k = 0; k < 9; k++) {
      edges[k / 3][k % 3] =
          points.get(3 * four[1 + k / 3] + k % 3) - points.get(3 * four[0] + k % 3);
    }
    double volume = 0;
    for (int a = 0; a < 3; a++) {
      int b = (a + 1) % 3;
      int c = (a + 2) % 3;
      volume += edges[2][a] * (edges[0][b] * edges[1][c] - edges[0][c] * edges[1][b]);
    }
    return volume;
  }

  private static double[] six(FloatBuffer tensors, int point) {
    return IntStream.range(0, 6).mapToDouble(k -> tensors.get(6 * point + k)).toArray();
  }

  private static double largest(String name) throws IOException {
    FloatBuffer values = array(name).asFloatBuffer();
    return IntStream.range(0, values.limit()).mapToDouble(values::get).max().orElseThrow();
  }

  private static ByteBuffer array(String name) throws IOException {
    return array(FILE, name);
  }

  static ByteBuffer array(String file, String name) throws IOException {
    int start = file.indexOf('\n', file.indexOf("Name=\"" + name + "\"")) + 1 + HEADER;
    byte[] packed = Base64.getDecoder().decode(file.substring(start, file.indexOf('\n', start)));
    try (InflaterInputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return ByteBuffer.wrap(in.readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    }
  }
}
