package org.shaftbench.report.internal.export;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.shaftbench.fea.internal.notch.StressField;
import org.shaftbench.fea.internal.physics.FieldValue;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.triangle.Lattice;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.export.Revolution.Node;

/**
 * One load's field at the nodes of a revolved lattice, with stress averaged where elements meet.
 */
final class RevolvedField {
  private final boolean bending;
  private final FieldValue[] values;

  RevolvedField(StressField field, Load load, Lattice lattice, int divisions) {
    this.bending = load == Load.BENDING;
    this.values = new FieldValue[lattice.places().size()];
    Arrays.fill(values, FieldValue.ZERO);
    int[] counts = new int[values.length];
    for (int element = 0; element < field.mesh().elementCount(); element++) {
      for (int i = 0; i <= divisions; i++) {
        for (int j = 0; i + j <= divisions; j++) {
          int point = lattice.index(element, i, j);
          FieldValue own = field.at(load, element, (double) i / divisions, (double) j / divisions);
          Stress before = values[point].stress();
          counts[point]++;
          Stress mean = before.plus(own.stress().plus(before, -1), 1.0 / counts[point]);
          values[point] = new FieldValue(mean, own.ur(), own.ut(), own.ux());
        }
      }
    }
  }

  /** The stress in cylindrical components. */
  Stress stress(Node node) {
    Stress stress = values[node.point()].stress();
    return bending ? stress.bendingAt(node.cos(), node.sin()) : stress;
  }

  /** The stress in VTK's order: XX, YY, ZZ, XY, YZ, XZ. */
  DoubleStream cartesianStress(Node node) {
    return cartesian(stress(node), node);
  }

  static DoubleStream cartesian(Stress stress, Node node) {
    double c = node.cos();
    double s = node.sin();
    return DoubleStream.of(
        stress.xx(),
        stress.rr() * c * c + stress.tt() * s * s - 2 * stress.rt() * c * s,
        stress.rr() * s * s + stress.tt() * c * c + 2 * stress.rt() * c * s,
        stress.rx() * c - stress.tx() * s,
        (stress.rr() - stress.tt()) * c * s + stress.rt() * (c * c - s * s),
        stress.rx() * s + stress.tx() * c);
  }

  /** The displacement in X, Y and Z, times Young's modulus. */
  DoubleStream displacement(Node node) {
    FieldValue value = values[node.point()];
    double c = node.cos();
    double s = node.sin();
    double radial = value.ur() * (bending ? c : 1);
    double hoop = value.ut() * (bending ? s : 1);
    return DoubleStream.of(
        value.ux() * (bending ? c : 1), radial * c - hoop * s, radial * s + hoop * c);
  }
}
