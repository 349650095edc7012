package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.notch.StressField;
import org.shaftbench.mesh.internal.triangle.Lattice;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.export.Revolution.Node;

/**
 * A VTK unstructured grid: the solver's mesh, subdivided and revolved into tetrahedra, with the
 * field of each load at a nominal stress of 1 MPa or 1 kpsi.
 */
final class VtuFile {
  static final int SECTORS = 36;

  /** Each element is cut so finely that the meridian has about this many triangles. */
  static final double TRIANGLES = 3000;

  static final int MAX_DIVISIONS = 8;

  /** The only cell used: versions of VTK disagree on the order of a wedge's corners. */
  static final byte TETRAHEDRON = 10;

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
      sweep(triangle, revolution, cells);
    }
  }

  static String of(ExportModel model) {
    return new VtuFile(model).write();
  }

  /** The whole file, from the points' coordinates, cells of one type, and the fields' arrays. */
  static String grid(
      UnitSystem units,
      double[] places,
      List<int[]> cells,
      int corners,
      byte type,
      CharSequence fields) {
    String stresses = "each load gives a nominal stress of 1 " + units.symbol(Dimension.STRESS);
    return grid(
        units, places, cells, corners, type, new Fields(stresses, "bending_von_mises", fields));
  }

  /** The arrays at the points, what their stresses are, and the one to show first. */
  record Fields(String stresses, String first, CharSequence arrays) {}

  static String grid(
      UnitSystem units, double[] places, List<int[]> cells, int corners, byte type, Fields fields) {
    byte[] types = new byte[cells.size()];
    Arrays.fill(types, type);
    return "<?xml version=\"1.0\"?>\n<!-- shaftbench. X is the shaft's axis, lengths are in "
        + units.symbol(Dimension.LENGTH)
        + ", and "
        + fields.stresses()
        + ". -->\n<VTKFile type=\"UnstructuredGrid\" version=\"0.1\""
        + " byte_order=\"LittleEndian\" compressor=\"vtkZLibDataCompressor\">\n"
        + "<UnstructuredGrid>\n<Piece NumberOfPoints=\""
        + places.length / 3
        + "\" NumberOfCells=\""
        + cells.size()
        + "\">\n<Points>\n"
        + VtuArray.doubles("Points", 3, places)
        + "</Points>\n<Cells>\n"
        + VtuArray.ints("connectivity", cells.stream().flatMapToInt(IntStream::of).toArray())
        + VtuArray.ints(
            "offsets", IntStream.rangeClosed(1, cells.size()).map(cell -> corners * cell).toArray())
        + VtuArray.bytes("types", types)
        + "</Cells>\n<PointData Scalars=\""
        + fields.first()
        + "\">\n"
        + fields.arrays()
        + "</PointData>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
  }

  private String write() {
    for (Load load : Load.values()) {
      fields(load);
    }
    double[] places =
        each(node -> DoubleStream.of(node.x(), node.y(), node.z()).map(model::length));
    return grid(model.units(), places, cells, 4, TETRAHEDRON, text);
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

  /**
   * In each sector a triangle sweeps three tetrahedra, less one for each corner on the axis. Every
   * diagonal runs from the lower-numbered point to the higher one in the next plane, so neighbours
   * share their faces.
   */
  static void sweep(int[] triangle, Revolution revolution, List<int[]> cells) {
    int[] rising = IntStream.of(triangle).sorted().toArray();
    boolean mirrored =
        (triangle[0] > triangle[1]) ^ (triangle[0] > triangle[2]) ^ (triangle[1] > triangle[2]);
    for (int plane = 0; plane < SECTORS; plane++) {
      for (int moving = 0; moving < 3; moving++) {
        if (!revolution.onAxis(rising[moving])) {
          int[] cell = new int[4];
          for (int k = 0; k < 3; k++) {
            cell[mirrored ? 2 - k : k] = revolution.node(rising[k], k > moving ? plane + 1 : plane);
          }
          cell[3] = revolution.node(rising[moving], plane + 1);
          cells.add(cell);
        }
      }
    }
  }
}
