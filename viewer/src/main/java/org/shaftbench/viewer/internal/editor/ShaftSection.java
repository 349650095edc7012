package org.shaftbench.viewer.internal.editor;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.shaft.outline.DraftOutline;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Polylines;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Theme;

/**
 * The shaft from the side, to scale and dimensioned. It is drawn from the inputs alone.
 *
 * @param loadCase the one whose loads are drawn beside the shaft's own
 * @param faulty the elements that the case's faults lie in
 */
record ShaftSection(
    ShaftParts shaft, SheetView view, Element selected, Element loadCase, Set<Element> faulty) {
  /** How near the mouse must come to an edge, in pixels. */
  private static final double REACH = 4;

  /** The kinds that are drawn before the others, the last of them first. */
  private static final List<Kind> UNDERMOST = List.of(Kind.GEAR, Kind.FEATURE);

  /** Paints it, and returns what the mouse can find on it; later targets lie over earlier ones. */
  List<Target> paint(Graphics2D graphics) {
    List<Target> targets = new ArrayList<>();
    new Figure() {
      @Override
      public String title() {
        return "The shaft";
      }

      @Override
      public void draw(Canvas canvas, double width, double height) {
        ShaftSection.this.draw(new Sheet(canvas, ShaftSection.this, targets));
      }
    }.paint(graphics, view.width(), view.height());
    return targets;
  }

  /** The parts that are drawn. */
  List<Part> parts() {
    return shaft.parts().stream()
        .filter(
            part ->
                part.element().owner().equals(Element.SHAFT)
                    || part.element().owner().equals(loadCase))
        .toList();
  }

  private void draw(Sheet sheet) {
    Map<String, Feature> features = shaft.features();
    Element.SHAFT.children(shaft.tree(), Kind.FEATURE).stream()
        .filter(element -> !features.containsKey(element.inShaft()))
        .forEach(sheet::markFaulty);
    DraftOutline outline = DraftOutline.of(shaft.draft().withSteps(), features);
    for (String place : outline.refused()) {
      Element element = Element.at(CaseKeys.SHAFT + "." + place);
      sheet.markFaulty(
          element.kind() == Kind.SEGMENT ? new Element(Kind.STEP, element.path()) : element);
    }
    body(sheet, outline);
    List<Part> parts = parts();
    PartSymbols symbols = new PartSymbols(sheet);
    parts.stream()
        .sorted(Comparator.comparingInt(part -> -UNDERMOST.indexOf(part.element().kind())))
        .forEach(part -> symbols.draw(part, features.get(part.element().inShaft())));
    edges(sheet);
    wants(sheet);
    new Dimensions(sheet, parts, symbols).draw();
  }

  private void body(Sheet sheet, DraftOutline outline) {
    Canvas canvas = sheet.canvas;
    Layout layout = shaft.layout();
    Path2D steel = mirrored(outline.outer());
    canvas.fill(steel, Palette.STEEL);
    for (int i = 0; i < layout.segments().size(); i++) {
      if (view.shows(layout.start(i), layout.end(i))) {
        segment(sheet, steel, i);
      }
    }
    if (outline.bore().stream().anyMatch(point -> point.r() > 0)) {
      Path2D bore = mirrored(outline.bore());
      canvas.fill(bore, Color.WHITE);
      canvas.stroke(bore, Sheet.EDGE.wide(0.7));
    }
    canvas.stroke(steel, Sheet.EDGE);
    Pen centre = Sheet.THIN.with(Pen.Dash.CENTRE);
    canvas.line(
        Math.max(0, view.x(0) - 12),
        view.axis(),
        Math.min(view.width(), view.x(layout.length()) + 12),
        view.axis(),
        centre);
    for (int i : List.of(0, layout.segments().size() - 1)) {
      Flange bolts = layout.segments().get(i).flange();
      for (int side = -1; bolts != null && side <= 1; side += 2) {
        double y = view.axis() + side * view.half(bolts.boltCircle());
        canvas.line(view.x(layout.start(i)) - 4, y, view.x(layout.end(i)) + 4, y, centre);
      }
    }
  }

  private void segment(Sheet sheet, Path2D steel, int index) {
    Segment segment = shaft.layout().segments().get(index);
    Element element = Element.of(Kind.SEGMENT, index);
    double left = view.x(shaft.layout().start(index));
    double right = view.x(shaft.layout().end(index));
    double first = view.half(segment.diameter());
    double last = view.half(segment.endDiameter());
    double axis = view.axis();
    if (!sheet.steel(element).equals(Palette.STEEL)) {
      sheet.canvas.clipped(
          new Rectangle2D.Double(left, 0, right - left, view.height()),
          () -> sheet.canvas.fill(steel, sheet.steel(element)));
    }
    sheet.canvas.line(right, axis - last, right, axis + last, Sheet.EDGE.wide(0.8));
    sheet.target(
        element,
        Marker.polygon(
            left, axis - first, right, axis - last, right, axis + last, left, axis + first),
        Target.Grip.NONE);
    for (int side = -1; side <= 1 && segment.taper() == 0 && first > 2 * REACH; side += 2) {
      sheet.target(
          element,
          new Rectangle2D.Double(left, axis + side * first - REACH, right - left, 2 * REACH),
          Target.Grip.DIAMETER);
    }
  }

  /** The steps and the two ends, which stay in reach under a hub or a keyseat. */
  private void edges(Sheet sheet) {
    List<Segment> segments = shaft.layout().segments();
    edge(sheet, Element.of(Kind.SEGMENT, 0), 0, segments.get(0).diameter(), Target.Grip.LEFT_END);
    for (int i = 0; i < segments.size(); i++) {
      boolean last = i + 1 == segments.size();
      double diameter =
          Math.max(segments.get(i).endDiameter(), last ? 0 : segments.get(i + 1).diameter());
      edge(
          sheet,
          Element.of(last ? Kind.SEGMENT : Kind.STEP, i),
          shaft.layout().end(i),
          diameter,
          last ? Target.Grip.RIGHT_END : Target.Grip.STEP);
    }
  }

  private void edge(Sheet sheet, Element element, double at, double diameter, Target.Grip grip) {
    double x = view.x(at);
    double half = Math.max(REACH, view.half(diameter));
    sheet.target(
        element, new Rectangle2D.Double(x - REACH, view.axis() - half, 2 * REACH, 2 * half), grip);
    Color colour = sheet.colour(element, Palette.INK);
    if (grip == Target.Grip.STEP && !colour.equals(Palette.INK)) {
      sheet.canvas.line(x, view.axis() - half, x, view.axis() + half, Pen.solid(colour, 2.5));
      for (int side : new int[] {-1, 1}) {
        double y = view.axis() + side * sheet.surface(at);
        sheet.canvas.stroke(new Ellipse2D.Double(x - 8, y - 8, 16, 16), Pen.solid(colour, 1.2));
      }
    }
  }

  /** Says what the shaft still lacks. */
  private void wants(Sheet sheet) {
    Document tree = shaft.tree();
    List<Element> bearings = Element.SHAFT.children(tree, Kind.BEARING);
    boolean held =
        bearings.size() > 1
            || bearings.stream()
                .anyMatch(one -> Trees.read(tree, BearingKeys.CLAMPED.in(one.key()), false));
    List<String> lacking = new ArrayList<>();
    if (Element.SHAFT.children(tree, Kind.SEGMENT).isEmpty()) {
      lacking.add("a segment");
    }
    if (!held) {
      lacking.add(bearings.isEmpty() ? "two bearings" : "a second bearing");
    }
    if (shaft.parts().stream()
        .noneMatch(
            part -> Set.of(Kind.FORCE, Kind.GEAR, Kind.MASS).contains(part.element().kind()))) {
      lacking.add("a load");
    }
    if (!lacking.isEmpty()) {
      String words =
          "Missing: " + String.join(" and ", lacking) + ". Right-click the shaft to insert one.";
      sheet.reserve(
          new Rectangle2D.Double(0, 0, Callout.LETTERING.width(words) + 8, Callout.HEIGHT + 2));
      sheet.canvas.text(words, 8, 9, Callout.LETTERING.in(Theme.BAD).haloed());
    }
  }

  /** A meridian and its image under the axis, as one closed path. */
  private Path2D mirrored(List<Point> meridian) {
    List<Point2D> both = new ArrayList<>();
    meridian.forEach(
        point ->
            both.add(
                new Point2D.Double(view.x(point.x()), view.axis() - view.scale() * point.r())));
    for (int i = meridian.size() - 1; i >= 0; i--) {
      both.add(new Point2D.Double(both.get(i).getX(), 2 * view.axis() - both.get(i).getY()));
    }
    Path2D path = Polylines.thinned(both);
    path.closePath();
    return path;
  }
}
