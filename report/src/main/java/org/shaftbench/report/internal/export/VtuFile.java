package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.notch.StressField;
import org.shaftbench.mesh.internal.triangle.Lattice;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.report.internal.export.Revolution.Node;

/**
 * A VTK unstructured grid: the solver's mesh, subdivided and revolved into linear cells, with the
 * field of each load at a nominal stress of 1 MPa or 1 kpsi.
 */
final class VtuFile {
  private static final int SECTORS = 36;

  /** Each element is cut so finely that the meridian has about this many triangles. */
  private static final double TRIANGLES = 3000;

  private static final int MAX_DIVISIONS = 8;

  private static final int TETRAHEDRON = 10;
  private static final int WEDGE = 13;
  private static final int PYRAMID = 14;

  private final ExportModel model;
  private final StressField field;
  private final int divisions;
  private final Lattice lattice;
  private final Revolution revolution;
  private final List<int[]> cells = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  private VtuFile(ExportModel model) {
    this.model = model;
    this.field = model.solution().field();
    this.divisions = Lattice.divisionsFor(field.mesh(), TRIANGLES, MAX_DIVISIONS);
    this.lattice = Lattice.joined(field.mesh(), divisions, element -> true);
    this.revolution = new Revolution(lattice.points(), SECTORS);
    for (int[] triangle : lattice.triangles()) {
      for (int sector = 0; sector < SECTORS; sector++) {
        cells.add(cell(triangle, sector));
      }
    }
    // Some readers make a block of each run of one type.
    cells.sort(Comparator.comparingInt(cell -> -cell.length));
  }

  static String of(ExportModel model) {
    return new VtuFile(model).write();
  }

  private String write() {
    text.append("<?xml version=\"1.0\"?>\n")
        .append("<!-- shaftbench. X is the shaft's axis, lengths are in ")
        .append(model.units().symbol(Dimension.LENGTH))
        .append(", and each load gives a nominal stress of 1 ")
        .append(model.units().symbol(Dimension.STRESS))
        .append(". -->\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\"")
        .append(" byte_order=\"LittleEndian\" compressor=\"vtkZLibDataCompressor\">\n")
        .append("<UnstructuredGrid>\n<Piece NumberOfPoints=\"")
        .append(revolution.nodes().size())
        .append("\" NumberOfCells=\"")
        .append(cells.size())
        .append("\">\n<Points>\n");
    double[] places =
        each(node -> DoubleStream.of(node.x(), node.y(), node.z()).map(model::length));
    text.append(VtuArray.doubles("Points", 3, places)).append("</Points>\n<Cells>\n");
    topology();
    text.append("</Cells>\n<PointData Scalars=\"bending_von_mises\">\n");
    for (Load load : Load.values()) {
      fields(load);
    }
    return text.append("</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n").toString();
  }

  private void topology() {
    int[] offsets = new int[cells.size()];
    byte[] types = new byte[cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      int corners = cells.get(i).length;
      offsets[i] = (i == 0 ? 0 : offsets[i - 1]) + corners;
      types[i] = (byte) (corners == 6 ? WEDGE : corners == 5 ? PYRAMID : TETRAHEDRON);
    }
    text.append(VtuArray.ints("connectivity", cells.stream().flatMapToInt(IntStream::of).toArray()))
        .append(VtuArray.ints("offsets", offsets))
        .append(VtuArray.bytes("types", types));
  }

  private void fields(Load load) {
    RevolvedField values = new RevolvedField(field, load, lattice, divisions);
    String name = load.name().toLowerCase(Locale.ROOT);
    double toLength =
        model.length(model.units().toInternal(1, Dimension.STRESS) / model.youngsModulus());
    array(name + "_principal", 1, node -> DoubleStream.of(values.stress(node).principal()));
    array(name + "_von_mises", 1, node -> DoubleStream.of(values.stress(node).vonMises()));
    array(name + "_stress", 6, values::cartesianStress);
    array(name + "_displacement", 3, node -> values.displacement(node).map(u -> u * toLength));
  }

  private void array(String name, int components, Function<Node, DoubleStream> value) {
    text.append(VtuArray.floats(name, components, each(value)));
  }

  private double[] each(Function<Node, DoubleStream> value) {
    return revolution.nodes().stream().flatMapToDouble(value).toArray();
  }

  /** A triangle sweeps a wedge; with one corner on the axis a pyramid; with two a tetrahedron. */
  private int[] cell(int[] triangle, int plane) {
    for (int first = 0; first < 3; first++) {
      int a = triangle[first];
      int b = triangle[(first + 1) % 3];
      int c = triangle[(first + 2) % 3];
      if (revolution.onAxis(a) && !revolution.onAxis(c)) {
        return revolution.onAxis(b)
            ? nodes(plane, new int[] {a, b, c, c}, 0, 0, 0, 1)
            : nodes(plane, new int[] {c, b, b, c, a}, 0, 0, 1, 1, 0);
      }
    }
    int[] twice = IntStream.range(0, 6).map(k -> triangle[k % 3]).toArray();
    return nodes(plane, twice, 1, 1, 1, 0, 0, 0);
  }

  private int[] nodes(int plane, int[] points, int... turns) {
    return IntStream.range(0, points.length)
        .map(k -> revolution.node(points[k], plane + turns[k]))
        .toArray();
  }
}
