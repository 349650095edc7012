package org.shaftbench.viewer.internal.editor;

import java.awt.Cursor;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javax.accessibility.AccessibleContext;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Selection;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The drawing on the screen. It follows the case, and knows what lies under the pointer. */
@SuppressWarnings("serial")
public final class DrawingPane extends JComponent {
  private static final double MOST_ZOOM = 400;

  private final CaseDocument document;
  private final List<Runnable> viewListeners = new ArrayList<>();
  private final List<Runnable> cursorListeners = new ArrayList<>();
  private ShaftParts shaft;

  /** The view that the user chose, or that a drag holds; without one the shaft is fitted. */
  private @Nullable SheetView held;

  private @Nullable BufferedImage image;
  private boolean outdated = true;
  private List<Target> targets = List.of();
  private @Nullable Target hovered;
  private @Nullable Double cursor;
  private int frames;

  DrawingPane(CaseDocument document) {
    this.document = document;
    shaft = new ShaftParts(document.tree());
    setName("drawing");
    getAccessibleContext().setAccessibleName("The shaft's drawing");
    setOpaque(true);
    setFocusable(true);
    document.onChange(
        () -> {
          shaft = new ShaftParts(document.tree());
          redraw();
          if (held == null) {
            viewListeners.forEach(Runnable::run);
          }
        });
    document.onFault(this::redraw);
    document.selection().onChange(this::reveal);
    addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            hold(null);
          }
        });
    Widgets.onFocusChange(this, this::repaint);
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext = new AccessibleJComponent() {};
    }
    return accessibleContext;
  }

  /** How many different pictures have reached the screen. */
  public int framesDrawn() {
    return frames;
  }

  /** The middle of an element's first symbol or edge, if it is drawn. */
  public Optional<Point> placeOf(Element element) {
    return middle(target -> target.element().equals(element) && target.key() == null);
  }

  /** The middle of the lettering of a value, by its path, if it is drawn. */
  public Optional<Point> placeOf(String path) {
    return middle(target -> target.key() != null && target.key().name().equals(path));
  }

  /** The pixel of an x and a radius, both in mm. */
  public Point pixel(double x, double radius) {
    SheetView view = view();
    return new Point(
        (int) Math.round(view.x(x)), (int) Math.round(view.axis() - view.scale() * radius));
  }

  ShaftParts shaft() {
    return shaft;
  }

  SheetView view() {
    return held != null ? held : fitted();
  }

  boolean isFitted() {
    return held == null;
  }

  /** Keeps this view; without one, the view fits the shaft from now on. */
  void hold(@Nullable SheetView view) {
    if (view == null || !view.equals(held)) {
      held = view;
      viewChanged();
    }
  }

  void zoom(double factor, Point2D about) {
    SheetView view = view();
    double least = fitted().scale();
    double wanted = Math.min(MOST_ZOOM * least, factor * view.scale());
    hold(wanted <= least * 1.001 ? null : view.zoomed(wanted / view.scale(), about));
  }

  List<Target> targets() {
    if (outdated) {
      draw(image == null ? 1 : (double) image.getWidth() / Math.max(1, getWidth()));
    }
    return targets;
  }

  Optional<Target> targetAt(Point2D point) {
    return targets().stream()
        .filter(target -> target.area().contains(point))
        .reduce((under, over) -> over);
  }

  void hover(@Nullable Target target) {
    if (!Objects.equals(target, hovered)) {
      hovered = target;
      setCursor(
          Cursor.getPredefinedCursor((target == null ? Target.Grip.NONE : target.grip()).cursor));
      repaint();
    }
  }

  /**
   * The x that the drawing and the diagrams mark: the pointer's, or else the selected element's.
   */
  Optional<Double> cursor() {
    return cursor != null ? Optional.of(cursor) : shaft.middle(document.selection().element());
  }

  void point(@Nullable Double x) {
    Double next = x != null && x >= 0 && x <= shaft.layout().length() ? x : null;
    if (!Objects.equals(next, cursor)) {
      cursor = next;
      cursorListeners.forEach(Runnable::run);
      repaint();
    }
  }

  void onView(Runnable listener) {
    viewListeners.add(listener);
  }

  void onCursor(Runnable listener) {
    cursorListeners.add(listener);
  }

  ShaftSection section() {
    Set<Element> faulty =
        document.faults().stream()
            .map(fault -> Element.at(fault.place()))
            .collect(Collectors.toSet());
    Selection selection = document.selection();
    return new ShaftSection(
        shaft, view(), selection.element(), selection.loadCaseIn(shaft.tree()), faulty);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    double density = g.getTransform().getScaleX();
    if (outdated || image == null || image.getWidth() != pixels(getWidth(), density)) {
      draw(density);
      frames++;
    }
    g.drawImage(image, 0, 0, getWidth(), getHeight(), null);
    g.setColor(Theme.ACCENT);
    if (hovered != null && hovered.key() != null) {
      g.draw(hovered.area().getBounds());
    }
    if (cursor != null) {
      int x = (int) Math.round(view().x(cursor));
      g.drawLine(x, getHeight() - 8, x, getHeight());
      g.drawLine(x, (int) view().axis() - 5, x, (int) view().axis() + 5);
    }
    if (isFocusOwner()) {
      g.setColor(Palette.tint(Theme.ACCENT, 0.5));
      g.drawRect(0, 0, getWidth() - 1, getHeight() - 1);
    }
    g.dispose();
  }

  /** Smooth lines are drawn far faster into an image than through the X server. */
  private void draw(double density) {
    int width = pixels(getWidth(), density);
    int height = pixels(getHeight(), density);
    if (image == null || image.getWidth() != width || image.getHeight() != height) {
      image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    }
    Graphics2D g = image.createGraphics();
    g.scale(density, density);
    targets = section().paint(g);
    g.dispose();
    outdated = false;
  }

  private static int pixels(int size, double density) {
    return Math.max(1, (int) Math.round(size * density));
  }

  private SheetView fitted() {
    return SheetView.fitting(shaft, getWidth(), getHeight());
  }

  private Optional<Point> middle(Predicate<Target> wanted) {
    return targets().stream()
        .filter(wanted)
        .map(target -> target.area().getBounds())
        .map(box -> new Point((int) box.getCenterX(), (int) box.getCenterY()))
        .findFirst();
  }

  /** Pans a magnified view to the selected element, if none of that is in it. */
  private void reveal() {
    Element selected = document.selection().element();
    SheetView view = view();
    if (held != null
        && targets().stream()
            .noneMatch(
                target ->
                    target.element().equals(selected)
                        && target.area().intersects(0, 0, getWidth(), getHeight()))) {
      shaft.middle(selected).ifPresent(x -> hold(view.panned(getWidth() / 2.0 - view.x(x), 0)));
    }
    cursorListeners.forEach(Runnable::run);
    redraw();
  }

  private void viewChanged() {
    redraw();
    viewListeners.forEach(Runnable::run);
  }

  private void redraw() {
    outdated = true;
    hovered = null;
    repaint();
  }
}
