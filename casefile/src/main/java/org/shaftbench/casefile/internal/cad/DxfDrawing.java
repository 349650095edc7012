package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;

/** The lines and arcs of a DXF file's model space, in mm, with its blocks put in place. */
final class DxfDrawing {
  private static final int MAX_NESTING = 16;

  /** By the values of $INSUNITS. */
  private static final Map<Integer, DrawingUnit> UNITS =
      Map.of(
          1,
          DrawingUnit.IN,
          2,
          DrawingUnit.FT,
          4,
          DrawingUnit.MM,
          5,
          DrawingUnit.CM,
          6,
          DrawingUnit.M);

  /** An edge with its layer. */
  record Stroke(Edge edge, String layer, LineRole role) {}

  /** What an entity inside a block takes from the INSERT that places it. */
  private record Context(PlaneMap placement, String layer, String lineType, int depth) {}

  private final List<DxfRecord> records;
  private final List<String> chosen;
  private final Map<String, DxfRecord> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, Integer> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> drawnOn = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<List<String>, LineRole> roles = new HashMap<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final DrawingUnit unit;
  private final boolean unitStated;
  private boolean hatched;
  private int visited;

  DxfDrawing(String text, ImportOptions options) {
    records = DxfRecord.parse(text);
    chosen = options.layers();
    DxfRecord header = new DxfRecord("SECTION", 0, List.of());
    int entities = 0;
    for (int i = 0; i < records.size(); i++) {
      DxfRecord record = records.get(i);
      switch (record.type()) {
        case "LAYER" -> layers.put(record.text(2), record);
        case "BLOCK" -> blocks.put(record.text(2), i);
        case "SECTION" -> {
          header = record.text(2).equalsIgnoreCase("HEADER") ? record : header;
          entities = i;
        }
        default -> {}
      }
    }
    DrawingUnit stated =
        options.unit() != null ? options.unit() : UNITS.get(header.variable("$INSUNITS"));
    unitStated = stated != null;
    unit =
        stated != null
            ? stated
            : header.variable("$MEASUREMENT") == 0 ? DrawingUnit.IN : DrawingUnit.MM;
    draw(
        entities + 1,
        new Context(PlaneMap.scaling(unit.millimetres(), unit.millimetres()), "0", "", 0));
    for (String layer : chosen) {
      if (!drawnOn.contains(layer)) {
        throw new BadInput(
            "--layer",
            "is {}, on which nothing is drawn. Choose from: {}.",
            Names.quoted(layer),
            layerNames());
      }
    }
  }

  DrawingUnit unit() {
    return unit;
  }

  /** Whether the file or the user named the unit. */
  boolean unitStated() {
    return unitStated;
  }

  /** Whether something is hatched, so that the drawing shows a section. */
  boolean hatched() {
    return hatched;
  }

  /** Whether it has just the layers that export gives its files. */
  boolean exported() {
    return layers.keySet().equals(Set.of("AXIS", "BORE", "OUTLINE", "TITLE"));
  }

  List<Edge> edges(Predicate<Stroke> wanted) {
    return strokes.stream().filter(wanted).map(Stroke::edge).toList();
  }

  List<Edge> edges(LineRole role) {
    return edges(stroke -> stroke.role() == role);
  }

  /** The layers that hold lines, for a message. */
  String layerNames() {
    return drawnOn.stream().limit(20).map(Names::quoted).collect(Collectors.joining(", "));
  }

  private void draw(int first, Context context) {
    for (int i = first; i < records.size(); i++) {
      DxfRecord entity = records.get(i);
      if (entity.type().equals("ENDSEC") || entity.type().equals("ENDBLK")) {
        return;
      }
      count(entity);
      hatched |= entity.type().equals("HATCH");
      // Groups 67 and 60 mark what lies on a layout's sheet, and what is invisible.
      if (entity.number(67, 0) == 0 && entity.number(60, 0) == 0) {
        drawOne(i, context);
      }
    }
  }

  private void drawOne(int index, Context context) {
    DxfRecord entity = records.get(index);
    String layer =
        entity.text(8).isEmpty() || entity.text(8).equals("0") ? context.layer() : entity.text(8);
    String lineType = lineType(entity, layer, context);
    if (entity.type().equals("INSERT")) {
      insert(entity, new Context(context.placement(), layer, lineType, context.depth() + 1));
      return;
    }
    for (Edge edge : context.placement().of(DxfShapes.of(records, index))) {
      count(entity);
      LineRole role = roles.computeIfAbsent(List.of(layer, lineType), key -> role(layer, lineType));
      hatched |= role == LineRole.HATCH;
      drawnOn.add(layer);
      if (!(edge.from().norm() + edge.length() < FileLimits.MAGNITUDE)) {
        throw entity.fault("is scaled beyond any drawing's size");
      }
      if (edge.from().distance(edge.to()) > 0) {
        strokes.add(new Stroke(edge, layer, role));
      }
    }
  }

  private String lineType(DxfRecord entity, String layer, Context context) {
    String own = entity.text(6);
    DxfRecord table = layers.get(layer);
    if (own.isEmpty() || own.equalsIgnoreCase("BYLAYER")) {
      return table == null ? "" : table.text(6);
    }
    return own.equalsIgnoreCase("BYBLOCK") ? context.lineType() : own;
  }

  private LineRole role(String layer, String lineType) {
    LineRole byType = LineRole.ofType(lineType);
    if (chosen.stream().anyMatch(layer::equalsIgnoreCase)) {
      return byType;
    }
    LineRole byLayer = LineRole.ofLayer(layer);
    LineRole role = byLayer == LineRole.VISIBLE || byType == LineRole.CENTRE ? byType : byLayer;
    DxfRecord table = layers.get(layer);
    // A layer is frozen by its first flag, and switched off by a negative colour.
    boolean off = table != null && (table.flag(1) || table.number(62, 0) < 0);
    boolean outline = role == LineRole.VISIBLE || role == LineRole.HIDDEN;
    return outline && (off || !chosen.isEmpty()) ? LineRole.ANNOTATION : role;
  }

  private void insert(DxfRecord entity, Context context) {
    Integer block = blocks.get(entity.text(2));
    if (block == null) {
      throw entity.fault(
          "places the block " + Names.quoted(entity.text(2)) + ", which the file does not hold");
    }
    if (context.depth() > MAX_NESTING) {
      throw entity.fault("places a block inside itself, or more than " + MAX_NESTING + " deep");
    }
    DxfRecord head = records.get(block);
    PlaneMap placed =
        context
            .placement()
            .after(PlaneMap.scaling(DxfShapes.side(entity), 1))
            .after(PlaneMap.moving(entity.point(10), Math.toRadians(entity.number(50, 0))));
    PlaneMap own =
        PlaneMap.scaling(entity.number(41, 1), entity.number(42, 1))
            .after(PlaneMap.moving(new Point(-head.number(10, 0), -head.number(20, 0)), 0));
    for (int column = 0; column < Math.max(1, entity.number(70, 1)); column++) {
      for (int row = 0; row < Math.max(1, entity.number(71, 1)); row++) {
        count(entity);
        Point cell = new Point(column * entity.number(44, 0), row * entity.number(45, 0));
        draw(
            block + 1,
            new Context(
                placed.after(PlaneMap.moving(cell, 0)).after(own),
                context.layer(),
                context.lineType(),
                context.depth()));
      }
    }
  }

  private void count(DxfRecord entity) {
    if (++visited > CadLimits.ENTITIES) {
      throw new BadInput(
          "line " + entity.line(),
          "passes the limit of {} entities and their pieces. Save the shaft's outline in a file of its own.",
          CadLimits.ENTITIES);
    }
  }
}
