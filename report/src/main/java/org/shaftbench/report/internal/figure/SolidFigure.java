package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shaftbench.design.internal.scf.SolidSkin;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.ColourBar;
import org.shaftbench.report.internal.plot.ColourScale;
import org.shaftbench.report.internal.plot.Contours;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;

/**
 * The stress on a keyseat or a cross hole, seen from above at a slant, with the elements' edges.
 */
public final class SolidFigure implements Figure {
  private static final double BAR = 70;
  private static final Pen MESH = Pen.solid(new Color(255, 255, 255, 110), 0.5);

  private static final Pen RIM = Pen.solid(Palette.INK, 1);

  /** The whole is seen from here. */
  private static final SpaceVector AFAR = new SpaceVector(-0.4, 0.8, -0.45).unit();

  /** The height of a close view, in widths of the notch. */
  private static final double CLOSE = 1.5;

  /** Relative: a node this near an end lies on it. */
  private static final double ON_SURFACE = 1e-5;

  private final SolidSkin skin;
  private final Load load;
  private final boolean principal;
  private final boolean close;
  private final SpaceVector eye;
  private final SpaceVector right;
  private final SpaceVector up;

  /** The figure of the whole model, or close to the peak. */
  public SolidFigure(SolidSkin skin, Load load, boolean principal, boolean close) {
    this.skin = skin;
    this.load = load;
    this.principal = principal;
    this.close = close;
    eye = close ? SolidSkin.eye(skin.peak(load, principal)) : AFAR;
    right = new SpaceVector(0, 1, 0).cross(eye).unit();
    up = eye.cross(right);
  }

  @Override
  public String title() {
    return (principal ? "Principal" : "von Mises") + " stress / nominal [–]";
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    Rectangle2D box =
        new Rectangle2D.Double(1, 1, Math.max(2, width - BAR - 2), Math.max(2, height - 2));
    SpaceVector peak = skin.peak(load, principal).position();
    Viewport view = Viewport.fitting(window(peak), box);
    double factor = skin.factor(load, principal);
    ColourScale colours = ColourScale.of(0, factor);
    double[] values = skin.values(load, principal);
    canvas.clipped(
        box,
        () -> {
          patches().forEach(patch -> paint(canvas, patch, view, box, values, colours));
          canvas.stroke(rim(view), RIM);
        });
    if (close) {
      canvas.stroke(box, Drafting.THIN);
      Point2D at = view.pixel(seen(peak));
      Marker.RING.draw(canvas, at.getX(), at.getY(), 3, Palette.VERMILION);
      canvas.text(
          Numbers.fixed(factor, 3),
          at.getX(),
          at.getY() - 14,
          Lettering.NORMAL.strong().haloed().centred());
    }
    ColourBar key = new ColourBar(colours, title());
    canvas.place(
        key, new Rectangle2D.Double(width - BAR + 5, 0, Math.min(BAR - 6, key.width()), height));
  }

  private Window window(SpaceVector peak) {
    if (close) {
      double half = CLOSE * skin.span() / 2;
      return Window.at(seen(peak)).grown(half, half, half, half);
    }
    Window all = Window.at(seen(peak));
    for (int node = 0; node < skin.cells().nodes().size(); node++) {
      all = all.with(seen(skin.position(node)));
    }
    return all;
  }

  private Point seen(SpaceVector point) {
    return new Point(point.dot(right), point.dot(up));
  }

  /**
   * The faces that look at the eye, in the order of painting: the cavities' from far to near, then
   * those of the cylinder, which nothing hides.
   */
  private List<List<int[]>> patches() {
    Map<Integer, List<int[]>> facing = new TreeMap<>();
    for (int[] triangle : skin.cells().cells()) {
      if (skin.normal(triangle).dot(eye) > 0) {
        facing
            .computeIfAbsent(triangle[0] / SolidSkin.PATCH, key -> new ArrayList<>())
            .add(triangle);
      }
    }
    double end =
        skin.cells().nodes().stream().mapToDouble(node -> node.position().x()).max().orElse(0)
            * skin.diameter()
            * (1 - ON_SURFACE);
    Map<Integer, Double> order = new HashMap<>();
    for (int patch : facing.keySet()) {
      int node = patch * SolidSkin.PATCH + SolidSkin.PATCH / 2;
      SpaceVector middle = skin.position(node);
      order.put(
          patch,
          skin.onRound(node) || Math.abs(middle.x()) >= end ? Double.MAX_VALUE : middle.dot(eye));
    }
    return facing.entrySet().stream()
        .sorted(Comparator.comparingDouble(patch -> order.getOrDefault(patch.getKey(), 0.0)))
        .map(Map.Entry::getValue)
        .toList();
  }

  private Path2D rim(Viewport view) {
    Path2D rim = new Path2D.Double();
    for (int[] edge : skin.rim()) {
      SpaceVector from = skin.position(edge[0]);
      if (from.y() * eye.y() + from.z() * eye.z() > 0) {
        rim.append(
            new Line2D.Double(view.pixel(seen(from)), view.pixel(seen(skin.position(edge[1])))),
            false);
      }
    }
    return rim;
  }

  private void paint(
      Canvas canvas,
      List<int[]> patch,
      Viewport view,
      Rectangle2D box,
      double[] values,
      ColourScale colours) {
    int first = patch.get(0)[0] / SolidSkin.PATCH * SolidSkin.PATCH;
    Contours contours = new Contours();
    DoubleSummaryStatistics range =
        Arrays.stream(values, first, first + SolidSkin.PATCH).summaryStatistics();
    for (int node = first; node < first + SolidSkin.PATCH; node++) {
      Point2D pixel = view.pixel(seen(skin.position(node)));
      contours.node(pixel.getX(), pixel.getY(), values[node]);
    }
    patch.forEach(
        corners -> contours.triangle(corners[0] - first, corners[1] - first, corners[2] - first));
    Path2D outline = contours.above(Double.NEGATIVE_INFINITY);
    if (!outline.getBounds2D().intersects(box)) {
      return;
    }
    List<Double> levels = colours.levels();
    for (int band = 0; band < levels.size() - 1; band++) {
      boolean covered = band < levels.size() - 2 && levels.get(band + 1) <= range.getMin();
      if (!covered && levels.get(band) <= range.getMax()) {
        canvas.fill(contours.above(levels.get(band)), colours.band(band));
      }
    }
    canvas.stroke(outline, MESH);
  }
}
