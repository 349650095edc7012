package org.shaftbench.viewer.internal.editor;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.kit.Theme;

/**
 * One drawing in the making: what is drawn, in which colours, and what the mouse will find on it.
 */
final class Sheet {
  static final Pen EDGE = Pen.solid(Palette.INK, 1.4);
  static final Pen THIN = Pen.solid(Palette.GREY, 0.7);

  final Canvas canvas;
  final ShaftParts shaft;
  final SheetView view;
  final Element selected;
  private final Set<Element> faulty;
  private final List<Target> targets;
  private final List<Rectangle2D> taken = new ArrayList<>();

  Sheet(Canvas canvas, ShaftSection of, List<Target> targets) {
    this.canvas = canvas;
    this.targets = targets;
    shaft = of.shaft();
    view = of.view();
    selected = of.selected();
    faulty = new HashSet<>(of.faulty());
  }

  void markFaulty(Element element) {
    faulty.add(element);
  }

  boolean isFaulty(Element element) {
    return faulty.contains(element);
  }

  /** An element's colour: its usual one, unless it is at fault or selected. */
  Color colour(Element element, Color usual) {
    return isFaulty(element) ? Theme.BAD : element.equals(selected) ? Theme.ACCENT : usual;
  }

  /** The fill of a segment. */
  Color steel(Element segment) {
    boolean chosen = segment.equals(selected);
    return chosen || isFaulty(segment)
        ? Palette.tint(colour(segment, Theme.ACCENT), chosen ? 0.3 : 0.15)
        : Palette.STEEL;
  }

  /** Fills and outlines a symbol. */
  void symbol(Element element, Shape shape, Color fill) {
    boolean chosen = element.equals(selected);
    canvas.fill(shape, chosen ? Palette.tint(Theme.ACCENT, 0.3) : fill);
    canvas.stroke(shape, Pen.solid(colour(element, Palette.INK), chosen ? 2 : 1));
  }

  /** Later targets lie over earlier ones. */
  void target(Element element, Shape area, Target.Grip grip) {
    targets.add(new Target(element, area, grip, null));
  }

  /** Keeps lettering off an area. */
  void reserve(Rectangle2D area) {
    taken.add(area);
  }

  boolean isFree(Rectangle2D box) {
    return box.getX() >= 0
        && box.getY() >= 0
        && box.getMaxX() <= view.width()
        && taken.stream().noneMatch(box::intersects);
  }

  /** Writes a label in its box, turned if that is higher than wide. */
  void write(Callout label, Rectangle2D box, boolean turned) {
    Color colour = label.missing() ? Theme.BAD : colour(label.element(), Palette.INK);
    Lettering lettering = Callout.LETTERING.centred().in(colour);
    canvas.fill(box, label.missing() ? Theme.tint(Theme.BAD) : ground(label.element(), box));
    canvas.text(
        label.text(), box.getCenterX(), box.getCenterY(), turned ? lettering.turned() : lettering);
    reserve(box);
    Target.Grip grip = label.key() == null ? Target.Grip.NONE : Target.Grip.VALUE;
    targets.add(new Target(label.element(), box, grip, label.key()));
  }

  private Color ground(Element element, Rectangle2D box) {
    if (element.kind() != Kind.SEGMENT) {
      return Color.WHITE;
    }
    double off = Math.abs(box.getCenterY() - view.axis());
    boolean onSteel =
        box.getMaxY() < view.height() - SheetView.ROWS
            && off < surface(view.mm(box.getCenterX()))
            && off >= view.half(shaft.layout().segments().get(element.index()).bore());
    return onSteel ? steel(element) : Color.WHITE;
  }

  /** A filled arrowhead at a point, which points along a unit vector. */
  void arrowhead(double x, double y, double dx, double dy, double size, Color colour) {
    double backX = x - size * dx;
    double backY = y - size * dy;
    double wing = size / 3;
    canvas.fill(
        Marker.polygon(
            x, y, backX + wing * dy, backY - wing * dx, backX - wing * dy, backY + wing * dx),
        colour);
  }

  /** The pixels from the axis to the shaft's surface at x. */
  double surface(double x) {
    return view.half(shaft.diameter(x));
  }

  /** The x at which a part is drawn. */
  double at(Part part) {
    return view.at(part, shaft.layout());
  }

  /** The pixels from the axis to the rim of a hub there, on which loads and bearings then stand. */
  double rim(double x) {
    double half = surface(x);
    for (Part part : shaft.parts()) {
      if (part.element().kind() == Kind.FEATURE
          && part.x() != null
          && Math.abs(x - part.x()) <= part.length() / 2) {
        half = Math.max(half, view.half(shaft.size(part.element(), HubKeys.OUTER).orElse(0.0)));
      }
    }
    return half;
  }
}
