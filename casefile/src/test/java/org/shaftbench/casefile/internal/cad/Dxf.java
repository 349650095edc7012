package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Point;

/** Writes small DXF files for tests, with each point put through a map. */
final class Dxf {
  private static final double QUARTER = Math.tan(Math.PI / 8);

  /** The x, radius and bulge of each vertex of a shaft with a chamfer, two fillets and a groove. */
  static final double[][] SHAFT = {
    {0, 19, 0},
    {1, 20, 0},
    {38, 20, QUARTER},
    {40, 22, 0},
    {40, 30, 0},
    {57, 30, 1},
    {63, 30, 0},
    {90, 30, 0},
    {90, 26.5, QUARTER},
    {91.5, 25, 0},
    {140, 25, 0}
  };

  /** What that shaft must be read as. */
  static final String READ =
      "{segments:[{length:40,diameter:40,fillet:{radius:2}},{length:50,diameter:60,fillet:{radius:1.5}},{length:50,diameter:50}],features:[{type:groove,at:60,smallDiameter:54,radius:3}]}";

  final List<String> entities = new ArrayList<>();
  PlaneMap map = PlaneMap.scaling(1, 1);
  String layer = "0";
  String blocks = "";
  int units = 4;

  /** The shaft's keys without quotes and spaces. */
  static String brief(ImportedShaft shaft) {
    return Objects.requireNonNull(shaft.document().without("shaft.note").get("shaft"))
        .display()
        .replaceAll("[\" ]", "");
  }

  /** The edges of one side, with end faces down to a radius. */
  static List<Edge> side(double[][] vertices, int sign, double bore) {
    List<Edge> edges = new ArrayList<>();
    Point here = new Point(vertices[0][0], sign * bore);
    double bulge = 0;
    for (double[] vertex : vertices) {
      edges.add(
          new Edge(here, new Point(vertex[0], sign * vertex[1]), sign * 4 * Math.atan(bulge)));
      here = new Point(vertex[0], sign * vertex[1]);
      bulge = vertex.length > 2 ? vertex[2] : 0;
    }
    edges.add(Edge.line(here, new Point(here.x(), sign * bore)));
    return edges;
  }

  static String tags(Object... tags) {
    return Stream.of(tags).map(tag -> tag + "\n").collect(Collectors.joining());
  }

  Dxf on(String name) {
    layer = name;
    return this;
  }

  Dxf add(String type, Object... tags) {
    entities.add(tags(0, type, 8, layer) + tags(tags));
    return this;
  }

  /** Lines through the points, given as x, y, x, y and so on. */
  Dxf lines(double... xy) {
    for (int i = 2; i < xy.length; i += 2) {
      draw(List.of(Edge.line(new Point(xy[i - 2], xy[i - 1]), new Point(xy[i], xy[i + 1]))));
    }
    return this;
  }

  Dxf centreLine() {
    String before = layer;
    return on("Mittellinie").lines(-5, 0, 145, 0).on(before);
  }

  Dxf half() {
    return draw(side(SHAFT, 1, 0));
  }

  Dxf whole() {
    return half().draw(side(SHAFT, -1, 0));
  }

  Dxf draw(List<Edge> edges) {
    for (Edge edge : map.of(edges)) {
      if (edge.straight()) {
        add("LINE", 10, edge.from().x(), 20, edge.from().r(), 11, edge.to().x(), 21, edge.to().r());
      } else {
        Edge arc = edge.sweep() > 0 ? edge : edge.reversed();
        double start = Math.toDegrees(arc.heading(0)) - 90;
        add(
            "ARC",
            10,
            arc.centre().x(),
            20,
            arc.centre().r(),
            40,
            arc.radius(),
            50,
            start,
            51,
            start + Math.toDegrees(arc.sweep()));
      }
    }
    return this;
  }

  String text() {
    return tags(
            0,
            "SECTION",
            2,
            "HEADER",
            9,
            "$INSUNITS",
            70,
            units,
            0,
            "ENDSEC",
            0,
            "SECTION",
            2,
            "BLOCKS")
        + blocks
        + tags(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES")
        + String.join("", entities)
        + tags(0, "ENDSEC", 0, "EOF");
  }

  ImportedShaft read() {
    return read(ImportOptions.NONE);
  }

  ImportedShaft read(ImportOptions options) {
    return CadImport.parse(text(), "test", options, null);
  }
}
