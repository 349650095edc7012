package org.shaftbench.viewer.internal.editor;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * Dimensions the drawing. The selected element's go first, and lettering that finds no free place
 * is left out until its element is selected or the view is magnified.
 */
final class Dimensions {
  private static final double ROW = 20;

  /** How far lettering may be moved to the side, in turn, in pixels. */
  private static final double[] SHIFTS = {0, 14, -14, 28, -28};

  private final Sheet sheet;
  private final SheetView view;
  private final Layout layout;
  private final Document tree;
  private final List<Part> parts;
  private final PartSymbols symbols;

  /** The row of positions; those of the lengths follow under it. */
  private final double positions;

  Dimensions(Sheet sheet, List<Part> parts, PartSymbols symbols) {
    this.sheet = sheet;
    this.parts = parts;
    this.symbols = symbols;
    view = sheet.view;
    layout = sheet.shaft.layout();
    tree = sheet.shaft.tree();
    double under =
        Math.max(
            symbols.lowest() + 4,
            view.half(SheetView.largestDiameter(sheet.shaft)) + SheetView.BELOW);
    positions = Math.min(view.axis() + under, view.height() - SheetView.ROWS) + ROW / 2;
  }

  void draw() {
    lines();
    Map<Element, Runnable> lettering = new LinkedHashMap<>();
    List<Element> segments = Element.SHAFT.children(tree, Kind.SEGMENT);
    segments.stream()
        .filter(segment -> view.shows(layout.start(segment.index()), layout.end(segment.index())))
        .forEach(segment -> lettering.put(segment, () -> segment(segment)));
    parts.stream()
        .filter(part -> part.element().kind() != Kind.FEATURE)
        .forEach(part -> lettering.put(part.element(), () -> part(part)));
    Element.SHAFT.children(tree, Kind.STEP).stream()
        .filter(step -> view.shows(layout.end(step.index()), layout.end(step.index())))
        .forEach(step -> lettering.put(step, () -> step(step)));
    parts.forEach(part -> lettering.putIfAbsent(part.element(), () -> part(part)));
    Optional.ofNullable(lettering.remove(sheet.selected)).ifPresent(Runnable::run);
    lettering.values().forEach(Runnable::run);
    if (segments.size() > 1) {
      Callout whole = Callout.name(Element.SHAFT, number(layout.length()));
      double middle =
          (Math.max(0, view.x(0)) + Math.min(view.width(), view.x(layout.length()))) / 2;
      sheet.canvas.fill(whole.box(middle, positions + 2 * ROW), Color.WHITE);
      sheet.canvas.text(
          whole.text(), middle, positions + 2 * ROW, Callout.LETTERING.centred().in(Palette.GREY));
    }
  }

  /** The extension and dimension lines, which go under all lettering. */
  private void lines() {
    if (view.axis() + view.half(SheetView.largestDiameter(sheet.shaft)) > positions - ROW / 2) {
      sheet.canvas.fill(
          new Rectangle2D.Double(0, positions - ROW / 2, view.width(), view.height()), Color.WHITE);
    }
    int count = layout.segments().size();
    for (int i = 0; i <= count; i++) {
      double at = layout.start(i);
      boolean end = (i == 0 || i == count) && count > 1;
      extension(at, sheet.surface(at), positions + (end ? 2 : 1) * ROW + 4);
      if (i < count && view.shows(at, layout.end(i))) {
        across(
            at,
            layout.end(i),
            positions + ROW,
            sheet.colour(Element.of(Kind.SEGMENT, i), Palette.GREY));
      }
    }
    if (count > 1) {
      across(0, layout.length(), positions + 2 * ROW, Palette.GREY);
    }
    Lettering caption = Lettering.SMALL.in(Palette.GREY);
    String unit = Trees.units(tree).symbol(Dimension.LENGTH);
    if (view.x(0) > SheetView.LEFT - 2) {
      sheet.canvas.text("x, " + unit, 6, positions, caption);
      sheet.canvas.text("Lengths", 6, positions + ROW, caption);
    }
  }

  private void extension(double at, double fromAxis, double down) {
    double from = Math.min(positions - ROW / 2, view.axis() + fromAxis + 3);
    sheet.canvas.line(
        view.x(at), from, view.x(at), down, Pen.solid(Palette.tint(Palette.GREY, 0.5), 0.7));
  }

  private void across(double from, double to, double y, Color colour) {
    double left = view.x(from);
    double right = view.x(to);
    sheet.canvas.line(
        Math.max(-1, left), y, Math.min(view.width() + 1, right), y, Pen.solid(colour, 0.8));
    if (right - left > 18) {
      sheet.arrowhead(left, y, -1, 0, 7, colour);
      sheet.arrowhead(right, y, 1, 0, 7, colour);
    }
  }

  private void segment(Element element) {
    int index = element.index();
    Segment segment = layout.segments().get(index);
    double left = Math.max(0, view.x(layout.start(index)));
    double right = Math.min(view.width(), view.x(layout.end(index)));
    double middle = (left + right) / 2;
    Callout length = Callout.size(sheet.shaft, element, "", SegmentKeys.SPAN);
    place(
        length,
        Stream.of(0.0, Callout.HEIGHT - 3).map(down -> length.box(middle, positions + ROW + down)));
    boolean cone = SegmentKeys.END_DIAMETER.in(element.key()).get(tree) != null;
    Callout diameter = Callout.size(sheet.shaft, element, "Ø", SegmentKeys.DIAMETER);
    inside(diameter, left, cone ? middle : right, segment.diameter(), segment.bore());
    if (cone) {
      inside(
          Callout.size(sheet.shaft, element, "Ø", SegmentKeys.END_DIAMETER),
          middle,
          right,
          segment.endDiameter(),
          segment.bore());
    }
    boolean first = index == 0 || layout.segments().get(index - 1).bore() != segment.bore();
    if (segment.bore() > 0 && (first || element.equals(sheet.selected))) {
      Callout bore = Callout.size(sheet.shaft, element, "bore Ø", SegmentKeys.BORE);
      int last = index;
      while (first && last + 1 < layout.segments().size() && !sheet.shaft.boreSteps(last)) {
        last++;
      }
      place(
          bore,
          shifted(
              bore, (left + Math.min(view.width(), view.x(layout.end(last)))) / 2, view.axis()));
    }
    String label = Trees.text(tree, Shared.LABEL.in(element.key())).strip();
    Callout name = Callout.name(element, label);
    double half = view.half(Math.min(segment.diameter(), segment.endDiameter()));
    if (!label.isEmpty()
        && name.width() < right - left
        && half - view.half(segment.bore()) > Callout.HEIGHT + 4
        && view.axis() + half < positions) {
      place(name, shifted(name, middle, view.axis() + half - Callout.HEIGHT / 2 - 5));
    }
  }

  /** A diameter: on the steel if there is room, level or turned, and else over it. */
  private void inside(Callout label, double left, double right, double diameter, double bore) {
    double half = view.half(diameter);
    double middle = (left + right) / 2;
    double upper = Math.max(Callout.HEIGHT, view.axis() - half + Callout.HEIGHT / 2 + 5);
    Rectangle2D turned =
        new Rectangle2D.Double(
            middle - Callout.HEIGHT / 2,
            view.axis() - label.width() / 2,
            Callout.HEIGHT,
            label.width());
    Rectangle2D steel =
        new Rectangle2D.Double(left + 1, view.axis() - half, right - left - 2, 2 * half);
    Optional<Rectangle2D> level =
        Stream.of(
                upper,
                view.axis(),
                Math.min(view.axis() + half, positions - ROW / 2) - Callout.HEIGHT)
            .flatMap(y -> shifted(label, middle, y))
            .filter(box -> steel.contains(box) && sheet.isFree(box))
            .filter(
                box ->
                    bore == 0
                        || Math.abs(box.getCenterY() - view.axis())
                            > view.half(bore) + Callout.HEIGHT / 2)
            .findFirst();
    if (level.isPresent()) {
      sheet.write(label, level.get(), false);
    } else if (bore == 0 && steel.contains(turned) && sheet.isFree(turned)) {
      sheet.write(label, turned, true);
    } else {
      double over = view.axis() - sheet.rim(view.mm(middle)) - Callout.HEIGHT / 2 - 5;
      place(label, Stream.of(0, 1, 2).map(row -> label.box(middle, over - row * Callout.HEIGHT)))
          .ifPresent(
              box ->
                  sheet.canvas.line(middle, box.getMaxY(), middle, view.axis() - half, Sheet.THIN));
    }
  }

  private void step(Element element) {
    double at = layout.end(element.index());
    List<Callout> labels = new ArrayList<>();
    if (sheet.shaft.hasCorner(element.index())
        || SegmentKeys.PROFILE.in(element.key()).get(tree) != null) {
      labels.addAll(Callout.radii(sheet.shaft, element));
    }
    double small = layout.segments().get(element.index()).endDiameter();
    boolean rises = small <= layout.segments().get(element.index() + 1).diameter();
    leader(labels, at, sheet.surface(at), rises ? -1 : 1);
    double bore =
        Math.max(
            layout.segments().get(element.index()).bore(),
            layout.segments().get(element.index() + 1).bore());
    if (sheet.shaft.boreSteps(element.index())) {
      Callout inner =
          Callout.fillet(tree, element, SegmentKeys.BORE_FILLET.in(element.key())).get(0);
      place(
          inner,
          shifted(inner, view.x(at), view.axis() + Math.max(0, view.half(bore) - Callout.HEIGHT)));
    }
  }

  /** Lettering under the shaft, in a row, with a line to a point of its lower surface. */
  private void leader(List<Callout> labels, double at, double half, int side) {
    if (labels.isEmpty()) {
      return;
    }
    double wide = labels.stream().mapToDouble(Callout::width).sum();
    double x = view.x(at);
    double tip = Math.min(view.axis() + half, positions - 3 * Callout.HEIGHT);
    double clear =
        Math.max(
            tip + 16, Math.min(view.axis() + sheet.rim(at), positions - ROW - Callout.HEIGHT) + 9);
    List<Rectangle2D> boxes = new ArrayList<>();
    for (double y = clear; y < positions - ROW / 2 || boxes.isEmpty(); y += Callout.HEIGHT / 4) {
      for (double shift : new double[] {side * (wide / 2 + 6), 0, -side * (wide / 2 + 6)}) {
        boxes.add(
            new Rectangle2D.Double(
                x + shift - wide / 2, y - Callout.HEIGHT / 2, wide, Callout.HEIGHT));
      }
    }
    choose(labels.get(0), boxes.stream().filter(this::offSteel), boxes.get(0))
        .ifPresent(
            box -> {
              Color colour = sheet.colour(labels.get(0).element(), Palette.GREY);
              sheet.canvas.line(
                  x,
                  view.axis() + half,
                  Math.max(box.getX() + 4, Math.min(box.getMaxX() - 4, x)),
                  box.getY(),
                  Pen.solid(colour, 0.8));
              double left = box.getX();
              for (Callout label : labels) {
                sheet.write(label, label.box(left + label.width() / 2, box.getCenterY()), false);
                left += label.width();
              }
            });
  }

  private boolean offSteel(Rectangle2D box) {
    return DoubleStream.of(box.getX(), box.getCenterX(), box.getMaxX())
        .allMatch(
            x ->
                Math.abs(box.getCenterY() - view.axis())
                    > sheet.rim(view.mm(x)) + box.getHeight() / 2 + 1);
  }

  private void part(Part part) {
    Element element = part.element();
    double at = sheet.at(part);
    boolean selected = element.equals(sheet.selected);
    Callout position =
        new Callout(
            element, part.at(), part.x() == null ? "x ?" : number(part.x()), part.x() == null);
    double x =
        Math.max(position.width() / 2, Math.min(view.width() - position.width() / 2, view.x(at)));
    if (view.shows(at, at)) {
      place(position, Stream.of(position.box(x, positions)))
          .ifPresent(
              box ->
                  sheet.canvas.line(
                      view.x(at),
                      box.getY() - 7,
                      view.x(at),
                      box.getY(),
                      Pen.solid(sheet.colour(element, Palette.GREY), 0.8)));
      over(
          Callout.over(sheet.shaft, element, selected),
          view.x(at),
          view.axis() - symbols.reach(element));
      if (symbols.is(part, NotchType.GROOVE)) {
        leader(Callout.radii(sheet.shaft, element), at, sheet.surface(at), 1);
      }
    }
  }

  /** Lines of lettering over a symbol, or else beside it, or higher up. */
  private void over(List<Callout> lines, double x, double top) {
    if (lines.isEmpty()) {
      return;
    }
    double wide = lines.stream().mapToDouble(Callout::width).max().orElseThrow();
    double tall = Callout.HEIGHT * lines.size();
    double y = Math.max(0, top - tall - 2);
    List<Rectangle2D> boxes = new ArrayList<>();
    for (double up = 0; up <= 4 * Callout.HEIGHT; up += Callout.HEIGHT) {
      for (double shift : new double[] {0, wide / 3, -wide / 3, wide / 2 + 15, -wide / 2 - 15}) {
        double left = Math.max(0, Math.min(view.width() - wide, x + shift - wide / 2));
        boxes.add(new Rectangle2D.Double(left, Math.max(0, y - up), wide, tall));
      }
    }
    choose(lines.get(0), boxes.stream().filter(this::offSteel), boxes.get(0))
        .ifPresent(
            box -> {
              if (x < box.getX() || x > box.getMaxX()) {
                sheet.canvas.line(
                    x,
                    top,
                    Math.max(box.getX(), Math.min(box.getMaxX(), x)),
                    box.getMaxY() - 3,
                    Pen.solid(sheet.colour(lines.get(0).element(), Palette.GREY), 0.8));
              }
              for (int i = 0; i < lines.size(); i++) {
                Callout line = lines.get(i);
                sheet.write(
                    line,
                    line.box(box.getCenterX(), box.getY() + (i + 0.5) * Callout.HEIGHT),
                    false);
              }
            });
  }

  private static Stream<Rectangle2D> shifted(Callout label, double x, double y) {
    return DoubleStream.of(SHIFTS).mapToObj(shift -> label.box(x + shift, y));
  }

  private Optional<Rectangle2D> place(Callout label, Stream<Rectangle2D> places) {
    List<Rectangle2D> boxes = places.toList();
    Optional<Rectangle2D> chosen = choose(label, boxes.stream(), boxes.get(0));
    chosen.ifPresent(box -> sheet.write(label, box, false));
    return chosen;
  }

  /** The first free box. What is selected or missing is never left out. */
  private Optional<Rectangle2D> choose(
      Callout label, Stream<Rectangle2D> boxes, Rectangle2D otherwise) {
    boolean needed = label.missing() || label.element().equals(sheet.selected);
    return boxes
        .filter(sheet::isFree)
        .findFirst()
        .or(() -> Optional.ofNullable(needed ? otherwise : null));
  }

  private String number(double mm) {
    return Numbers.significant(Trees.units(tree).fromInternal(mm, Dimension.LENGTH), 7);
  }
}
