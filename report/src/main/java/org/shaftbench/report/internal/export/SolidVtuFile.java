package org.shaftbench.report.internal.export;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.fea.internal.solid.PerUnitLoad;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidField;
import org.shaftbench.fea.internal.solid.SolidStress;
import org.shaftbench.fea.internal.solid.UnitLoad;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.format.Terms;

/**
 * A VTK unstructured grid of a keyseat or a cross hole: the whole model in hexahedra, with the
 * field of each load at a nominal stress of 1 MPa or 1 kpsi, named as for a turned notch.
 */
final class SolidVtuFile {
  /** Into how many each side of an element is divided. */
  private static final int PARTS = 4;

  private static final byte HEXAHEDRON = 12;
  private static final int CORNERS = 8;

  private SolidVtuFile() {}

  static ExportFormat.Exported of(Case input, Engine engine) {
    SolidFactors factors = Objects.requireNonNull(SolidShapes.factors(input, engine));
    SolidField.Cells cells = SolidShapes.field(input, engine).volume(PARTS);
    UnitSystem units = input.units();
    double size = units.fromInternal(input.requireNotch().nominalDiameter(), Dimension.LENGTH);
    double strain =
        units.toInternal(1, Dimension.STRESS) / input.material().youngsModulus(input.newNotes());
    double[] places = each(cells, node -> components(node.position().times(size)));
    StringBuilder fields = new StringBuilder();
    for (Load load : Load.values()) {
      PerUnitLoad<Double> mix = factors.mix(load);
      String name = Terms.lower(load);
      fields
          .append(
              array(
                  name + "_principal",
                  1,
                  cells,
                  node -> DoubleStream.of(node.stress(mix).principal())))
          .append(
              array(
                  name + "_von_mises",
                  1,
                  cells,
                  node -> DoubleStream.of(node.stress(mix).vonMises())))
          .append(array(name + "_stress", 6, cells, node -> components(node.stress(mix))))
          .append(
              array(
                  name + "_displacement",
                  3,
                  cells,
                  node -> components(moved(node, mix).times(size * strain))));
    }
    return new ExportFormat.Exported(
        VtuFile.grid(units, places, cells.cells(), CORNERS, HEXAHEDRON, fields),
        "the 3D mesh and fields of the " + input.requireNotch().name(),
        factors.converged());
  }

  private static SpaceVector moved(SolidField.Node node, PerUnitLoad<Double> mix) {
    SpaceVector sum = new SpaceVector(0, 0, 0);
    for (UnitLoad load : UnitLoad.values()) {
      sum = sum.plus(node.displacement().get(load), mix.get(load));
    }
    return sum;
  }

  private static DoubleStream components(SpaceVector vector) {
    return DoubleStream.of(vector.x(), vector.y(), vector.z());
  }

  private static DoubleStream components(SolidStress stress) {
    return DoubleStream.of(
        stress.xx(), stress.yy(), stress.zz(), stress.xy(), stress.yz(), stress.zx());
  }

  private static String array(
      String name,
      int components,
      SolidField.Cells cells,
      Function<SolidField.Node, DoubleStream> value) {
    return VtuArray.floats(name, components, each(cells, value));
  }

  private static double[] each(
      SolidField.Cells cells, Function<SolidField.Node, DoubleStream> value) {
    return cells.nodes().stream().flatMapToDouble(value).toArray();
  }
}
