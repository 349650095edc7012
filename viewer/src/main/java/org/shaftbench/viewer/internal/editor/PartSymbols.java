package org.shaftbench.viewer.internal.editor;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.report.internal.figure.FeatureMarks;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.CellText;

/**
 * Draws the bearings, gears, loads and features of a shaft, and remembers how high each reaches.
 */
final class PartSymbols {
  private static final double BEARING = 13;
  private static final double ARROW = 26;
  private static final double LEAST = 9;

  private final Sheet sheet;
  private final SheetView view;
  private final Map<Element, Double> reaches = new HashMap<>();
  private double lowest;

  PartSymbols(Sheet sheet) {
    this.sheet = sheet;
    view = sheet.view;
  }

  /** The pixels from the axis to the top of a part that has been drawn. */
  double reach(Element element) {
    return reaches.getOrDefault(element, 0.0);
  }

  /** The pixels from the axis down to the lowest symbol. */
  double lowest() {
    return lowest;
  }

  /** Takes the feature that the part is, if it is one that reads. */
  void draw(Part part, @Nullable Feature feature) {
    if (part.x() == null
        || part.x() < 0
        || part.x() > sheet.shaft.layout().length() + sheet.shaft.layout().slack()) {
      sheet.markFaulty(part.element());
    }
    switch (part.element().kind()) {
      case BEARING -> bearing(part);
      case GEAR -> gear(part);
      case MASS -> pair(part, 12, 16, Palette.tint(Palette.GREY, 0.55));
      case FORCE -> force(part);
      case FEATURE -> feature(part, feature);
      case STATION -> station(part);
      case SHAFT, SEGMENT, STEP, LOAD_CASE, MATERIAL, FATIGUE, REPORT ->
          throw new IllegalArgumentException(part + " has no position");
    }
  }

  /** As ISO 8826 simplifies it: a square with a cross. A locating one is dark, a clamp hatched. */
  private void bearing(Part part) {
    Document tree = sheet.shaft.tree();
    Key<?> key = part.element().key();
    boolean locating = Trees.read(tree, BearingKeys.LOCATING.in(key), false);
    boolean clamped = Trees.read(tree, BearingKeys.CLAMPED.in(key), false);
    double size = Math.max(BEARING, Math.min(22, 0.6 * sheet.surface(sheet.at(part))));
    Pen pen = Pen.solid(sheet.colour(part.element(), Palette.INK), 1);
    for (Rectangle2D box :
        pair(
            part,
            Math.max(size, view.scale() * part.length()),
            size,
            locating ? Palette.tint(Palette.GREY, 0.5) : Color.WHITE)) {
      if (clamped) {
        for (double left = box.getX(); left + 4 <= box.getMaxX(); left += 4) {
          sheet.canvas.line(left, box.getMaxY(), left + 4, box.getY(), pen);
        }
      } else {
        double arm = 0.3 * size;
        sheet.canvas.line(
            box.getCenterX() - arm,
            box.getCenterY(),
            box.getCenterX() + arm,
            box.getCenterY(),
            pen);
        sheet.canvas.line(
            box.getCenterX(),
            box.getCenterY() - arm,
            box.getCenterX(),
            box.getCenterY() + arm,
            pen);
      }
    }
  }

  /** To its pitch circle; broken off where that would leave no room for its loads. */
  private void gear(Part part) {
    double at = sheet.at(part);
    double foot = sheet.rim(at);
    double room =
        Math.min(
            view.axis() - 3 * Callout.HEIGHT - 4, view.height() - SheetView.ROWS - view.axis() - 4);
    double pitch =
        sheet
            .shaft
            .size(part.element(), GearKeys.PITCH_DIAMETER)
            .map(view::half)
            .orElse(Double.POSITIVE_INFINITY);
    double tall = Math.max(14, Math.min(pitch, room) - foot);
    double wide = Math.max(12, Math.min(26, 0.5 * sheet.surface(at)));
    List<Rectangle2D> halves = pair(part, wide, tall, Palette.tint(Palette.ORANGE, 0.3));
    for (int side = 0; side < 2; side++) {
      Rectangle2D box = halves.get(side);
      double y = side == 0 ? box.getY() : box.getMaxY();
      if (pitch > foot + tall + 1) {
        double middle = box.getCenterY();
        sheet.canvas.fill(
            Marker.polygon(
                box.getX() - 2,
                middle + 1,
                box.getMaxX() + 2,
                middle - 4,
                box.getMaxX() + 2,
                middle - 1,
                box.getX() - 2,
                middle + 4),
            Color.WHITE);
      }
      sheet.canvas.line(box.getX() - 5, y, box.getMaxX() + 5, y, Sheet.THIN);
    }
  }

  /** A box on each side of the shaft, the upper one first. */
  private List<Rectangle2D> pair(Part part, double wide, double tall, Color fill) {
    double foot = sheet.rim(sheet.at(part));
    double left = view.x(sheet.at(part)) - wide / 2;
    List<Rectangle2D> boxes =
        List.of(
            new Rectangle2D.Double(left, view.axis() - foot - tall, wide, tall),
            new Rectangle2D.Double(left, view.axis() + foot, wide, tall));
    for (Rectangle2D box : boxes) {
      sheet.symbol(part.element(), box, fill);
      grab(part, box);
    }
    lowest = Math.max(lowest, foot + tall);
    return boxes;
  }

  /** An arrow that points as its y part does; a dotted line for a couple or an axial force. */
  private void force(Part part) {
    Document tree = sheet.shaft.tree();
    Key<?> key = part.element().key();
    double at = sheet.at(part);
    Color colour = sheet.colour(part.element(), Palette.VERMILION);
    Pen pen = Pen.solid(colour, part.element().equals(sheet.selected) ? 2.4 : 1.6);
    String fy = CellText.text(ForceKeys.FY.in(key).get(tree));
    String fz = CellText.text(ForceKeys.FZ.in(key).get(tree));
    boolean lateral = !(fy + fz).matches("0*");
    boolean up = fy.matches("\\+?[\\d.].*") && !fy.equals("0");
    double top = view.axis() - sheet.rim(at) - ARROW;
    double wide = view.scale() * part.length();
    int gaps = (int) Math.min(60, Math.ceil(wide / 24));
    for (int i = 0; i <= gaps; i++) {
      double there = at + (gaps == 0 ? 0 : part.length() * (i / (double) gaps - 0.5));
      double x = view.x(there);
      double foot = view.axis() - sheet.rim(there);
      sheet.canvas.line(x, top + 2, x, foot - 2, lateral ? pen : pen.with(Pen.Dash.DOTTED));
      if (lateral) {
        sheet.arrowhead(x, up ? top - 1 : foot, 0, up ? -1 : 1, 11, colour);
      }
    }
    if (!lateral) {
      Marker.DOT.draw(sheet.canvas, view.x(at), top + 3, 3.5, colour);
    }
    double reach = Math.max(LEAST, wide) / 2 + 2;
    grab(part, new Rectangle2D.Double(view.x(at) - reach, top, 2 * reach, ARROW - 2));
  }

  private void feature(Part part, @Nullable Feature feature) {
    double at = sheet.at(part);
    double half = sheet.surface(at);
    double length = Math.max(4, view.scale() * part.length());
    Rectangle2D seat =
        new Rectangle2D.Double(view.x(at) - length / 2, view.axis() - half, length, 2 * half);
    if (feature != null) {
      feature
          .notch()
          .accept(new FeatureMarks(sheet.canvas, seat, view.scale(), view.scale()))
          .run();
    }
    double wide = Math.max(LEAST, length);
    double left = view.x(at) - wide / 2;
    List<Rectangle2D> areas = new ArrayList<>();
    if (is(part, NotchType.PRESS_FIT)) {
      double wall = Math.max(6, sheet.rim(at) - half);
      areas.add(new Rectangle2D.Double(left, seat.getY() - wall, wide, wall));
      areas.add(new Rectangle2D.Double(left, seat.getMaxY(), wide, wall));
    } else {
      double tall = is(part, NotchType.GROOVE) ? 2 * half : Math.max(LEAST, half / 2 + 4);
      areas.add(new Rectangle2D.Double(left, view.axis() - tall / 2, wide, tall));
    }
    if (is(part, NotchType.GROOVE)) {
      sheet.canvas.line(view.x(at), seat.getY() + 2, view.x(at), seat.getMaxY() - 2, Sheet.THIN);
    }
    Color colour = sheet.colour(part.element(), Palette.INK);
    for (Rectangle2D area : areas) {
      if (!colour.equals(Palette.INK)) {
        sheet.canvas.stroke(area, Pen.solid(colour, 2));
      }
      sheet.target(part.element(), area, Target.Grip.POSITION);
      if (!is(part, NotchType.PRESS_FIT)) {
        sheet.reserve(area);
      }
    }
    reaches.put(part.element(), sheet.rim(at) + 4);
    lowest = Math.max(lowest, sheet.rim(at));
  }

  private void station(Part part) {
    double x = view.x(sheet.at(part));
    double foot = view.axis() - sheet.rim(sheet.at(part));
    sheet.symbol(
        part.element(),
        Marker.polygon(x, foot, x - 5, foot - LEAST, x + 5, foot - LEAST),
        Color.WHITE);
    grab(part, new Rectangle2D.Double(x - 5, foot - LEAST, 10, LEAST));
  }

  /** Whether a part is a feature of this type, even one that does not read. */
  boolean is(Part part, NotchType type) {
    return part.element().kind() == Kind.FEATURE
        && Names.same(
            Trees.text(sheet.shaft.tree(), FeatureKeys.TYPE.in(part.element().key())), type.key());
  }

  private void grab(Part part, Rectangle2D area) {
    sheet.target(part.element(), area, Target.Grip.POSITION);
    sheet.reserve(area);
    reaches.merge(part.element(), view.axis() - area.getY(), Math::max);
  }
}
