package org.shaftbench.report.internal.export;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Biarcs;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;

/**
 * The half-section as lines and arcs, with X along the axis and Y the radius. The file is of
 * release 12, which old lathe software reads too.
 */
final class DxfFile {
  private static final int DIGITS = 14;
  private static final int TITLE_LENGTH = 240;
  private static final int INCHES = 1;
  private static final int MILLIMETRES = 4;

  /** The layers, with their colours from the standard palette. */
  private enum Layer {
    AXIS,
    TITLE,
    BORE,
    OUTLINE,
    BEFORE,
    HUB_CONSTRUCTION;

    int colour() {
      return switch (this) {
        case AXIS -> 1;
        case TITLE, BEFORE -> 8;
        case HUB_CONSTRUCTION -> 30;
        case BORE, OUTLINE -> 7;
      };
    }
  }

  private final HalfSection section;
  private final List<Curve> before;
  private final StringBuilder text = new StringBuilder();

  private DxfFile(HalfSection section, List<Curve> before) {
    this.section = section;
    this.before = before;
  }

  static String of(HalfSection section) {
    return of(section, List.of());
  }

  /** The section with an earlier outline over it, on a layer of its own. */
  static String of(HalfSection section, List<Curve> before) {
    DxfFile file = new DxfFile(section, before);
    file.header();
    file.tables();
    file.entities();
    return file.tag(0, "EOF").text.toString();
  }

  private void header() {
    boolean si = section.units() == UnitSystem.SI;
    tag(0, "SECTION").tag(2, "HEADER").tag(9, "$ACADVER").tag(1, "AC1009");
    tag(9, "$INSUNITS").tag(70, si ? MILLIMETRES : INCHES);
    tag(9, "$MEASUREMENT").tag(70, si ? 1 : 0).tag(0, "ENDSEC");
  }

  private void tables() {
    List<Layer> layers =
        Stream.of(Layer.values())
            .filter(layer -> layer != Layer.BEFORE || !before.isEmpty())
            .filter(layer -> layer != Layer.HUB_CONSTRUCTION || !section.hubs().isEmpty())
            .toList();
    tag(0, "SECTION").tag(2, "TABLES").tag(0, "TABLE").tag(2, "LTYPE").tag(70, 1);
    tag(0, "LTYPE").tag(2, "CONTINUOUS").tag(70, 0).tag(3, "Solid line");
    tag(72, (int) 'A').tag(73, 0).tag(40, "0.0").tag(0, "ENDTAB");
    tag(0, "TABLE").tag(2, "LAYER").tag(70, layers.size());
    for (Layer layer : layers) {
      tag(0, "LAYER").tag(2, layer).tag(70, 0).tag(62, layer.colour()).tag(6, "CONTINUOUS");
    }
    tag(0, "ENDTAB").tag(0, "ENDSEC");
  }

  private void entities() {
    tag(0, "SECTION").tag(2, "ENTITIES");
    section.outer().forEach(curve -> curve(Layer.OUTLINE, curve));
    before.forEach(curve -> curve(Layer.BEFORE, curve));
    section.bore().forEach(curve -> curve(Layer.BORE, curve));
    for (Ring hub : section.hubs()) {
      List<Point> corners = hub.corners();
      IntStream.range(0, corners.size())
          .forEach(
              i ->
                  line(
                      Layer.HUB_CONSTRUCTION,
                      corners.get(i),
                      corners.get((i + 1) % corners.size())));
    }
    line(Layer.AXIS, new Point(section.left(), 0), new Point(section.right(), 0));
    if (!section.title().isEmpty()) {
      double letters = (section.right() - section.left()) / 40;
      tag(0, "TEXT").tag(8, Layer.TITLE).point(10, new Point(section.left(), -2 * letters));
      length(40, letters).tag(1, escape(section.title()));
    }
    tag(0, "ENDSEC");
  }

  private void curve(Layer layer, Curve curve) {
    if (curve instanceof Line line) {
      line(layer, line.from(), line.to());
    } else if (curve instanceof Arc arc) {
      arc(layer, arc);
    } else {
      Biarcs.of(curve).forEach(arc -> arc(layer, arc));
    }
  }

  private void line(Layer layer, Point from, Point to) {
    tag(0, "LINE").tag(8, layer).point(10, from).point(11, to);
  }

  /** An arc of DXF always runs anticlockwise. */
  private void arc(Layer layer, Arc arc) {
    double from = Math.toDegrees(arc.startAngle() + Math.min(0, arc.sweep()));
    double to = from + Math.toDegrees(Math.abs(arc.sweep()));
    tag(0, "ARC").tag(8, layer).point(10, arc.centre()).length(40, arc.radius());
    tag(50, degrees(from)).tag(51, degrees(to));
  }

  private static String degrees(double angle) {
    return Numbers.significant(angle - 360 * Math.floor(angle / 360), DIGITS);
  }

  /** Spells out all but printable ASCII, and the characters that start a control code. */
  private static String escape(String title) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < title.length() && escaped.length() < TITLE_LENGTH; i++) {
      char c = title.charAt(i);
      boolean plain = c <= '~' && "\\^%".indexOf(c) < 0;
      escaped.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "\\U+%04X", (int) c));
    }
    return escaped.toString();
  }

  private DxfFile point(int code, Point point) {
    return length(code, point.x()).length(code + 10, point.r()).tag(code + 20, "0.0");
  }

  private DxfFile length(int code, double mm) {
    return tag(
        code, Numbers.significant(section.units().fromInternal(mm, Dimension.LENGTH), DIGITS));
  }

  private DxfFile tag(int code, Object value) {
    text.append(code < 10 ? "  " : " ").append(code).append('\n').append(value).append('\n');
    return this;
  }
}
