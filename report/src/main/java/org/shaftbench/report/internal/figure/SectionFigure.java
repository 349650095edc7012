package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.surface.Peak;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.ColourBar;
import org.shaftbench.report.internal.plot.ColourScale;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Ticks;

/** The magnified section through a fillet: stress contours, the mesh, the peak and a scale bar. */
public final class SectionFigure implements Figure {
  private static final double FOOT = 18;
  private static final double BAR = 70;
  private static final Pen MESH_ON_COLOUR = Pen.solid(new Color(255, 255, 255, 150), 0.6);
  private static final Pen MESH = Pen.solid(Palette.INK, 0.4);

  private final FeSolution solution;
  private final UnitSystem units;
  private final @Nullable Shading shading;
  private final Window window;

  private SectionFigure(
      FeSolution solution, UnitSystem units, @Nullable Shading shading, Window window) {
    this.solution = solution;
    this.units = units;
    this.shading = shading;
    this.window = window;
  }

  /** The contours round the shading's peak. */
  public static SectionFigure of(FeSolution solution, Shading shading, UnitSystem units) {
    Window window = Focus.on(solution.problem().outline(), shading.peak()).window();
    return new SectionFigure(solution, units, shading, window);
  }

  /** The bare mesh of the whole model. */
  public static SectionFigure wholeMesh(FeSolution solution, UnitSystem units) {
    Mesh mesh = solution.field().mesh();
    Window all = Window.at(new Point(mesh.vertices().get(0).x(), 0));
    for (Point vertex : mesh.vertices()) {
      all = all.with(vertex);
    }
    double margin = 0.02 * all.size();
    return new SectionFigure(solution, units, null, all.grown(margin, margin, margin, margin));
  }

  /** The bare mesh of the fillet that carries the peak in bending. */
  public static SectionFigure filletMesh(FeSolution solution, UnitSystem units) {
    Peak peak = solution.factors().get(Load.BENDING).peak();
    return new SectionFigure(
        solution, units, null, Focus.on(solution.problem().outline(), peak).window());
  }

  @Override
  public String title() {
    return shading == null ? "Finite-element mesh" : "Section at the peak: " + shading.legend();
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    double bar = shading == null ? 0 : BAR;
    Rectangle2D box =
        new Rectangle2D.Double(1, 1, Math.max(2, width - bar - 2), Math.max(2, height - FOOT - 2));
    Viewport view = Viewport.fitting(window, box);
    MeshPatch patch = new MeshPatch(solution.field().mesh(), view, view.seenIn(box));
    if (shading == null) {
      canvas.clipped(
          box,
          () -> {
            canvas.fill(patch.sample(place -> 0).contours().above(0), Palette.STEEL);
            canvas.stroke(patch.lines(), MESH);
            if (view.y(0) < box.getMaxY()) {
              canvas.line(box.getMinX(), view.y(0), box.getMaxX(), view.y(0), Drafting.CENTRE);
            }
          });
    } else {
      ColourScale colours = contours(canvas, box, view, patch, shading);
      ColourBar key = new ColourBar(colours, shading.legend());
      double wide = Math.min(bar - 6, key.width());
      canvas.place(key, new Rectangle2D.Double(width - bar + 5, 0, wide, height - FOOT + 4));
    }
    scaleBar(canvas, view, box.getWidth(), height - FOOT / 2);
  }

  private ColourScale contours(
      Canvas canvas, Rectangle2D box, Viewport view, MeshPatch patch, Shading shown) {
    MeshPatch.Sampled field = patch.sample(shown.value());
    boolean known = !Double.isNaN(shown.peakValue());
    double peak = known ? shown.peakValue() : field.largest();
    // Samples scatter a little round the peak; only a bore can lie well above it.
    double top = field.largest() > 1.02 * peak ? field.largest() : peak;
    ColourScale colours = ColourScale.of(0, top);
    Path2D steel = field.contours().above(Double.NEGATIVE_INFINITY);
    canvas.clipped(
        box,
        () -> {
          field.contours().fill(canvas, colours);
          canvas.stroke(patch.lines(), MESH_ON_COLOUR);
          canvas.stroke(steel, Pen.solid(Palette.INK, 0.8));
        });
    canvas.stroke(box, Drafting.THIN);
    Point2D at = view.pixel(known ? shown.peak().point() : field.where());
    if (box.contains(at) && peak > 0) {
      String label = known ? Numbers.fixed(peak, 3) : Numbers.significant(peak, 3);
      Lettering lettering = Lettering.NORMAL.strong().haloed().centred();
      double half = lettering.width(label) / 2;
      double slope = Math.toRadians(known ? shown.peak().slope() : 0);
      double x = at.getX() - (half + 8) * Math.sin(slope);
      Marker.RING.draw(canvas, at.getX(), at.getY(), 3, Palette.VERMILION);
      canvas.text(
          label,
          Math.max(half + 3, Math.min(box.getMaxX() - half - 2, x)),
          Math.max(8, at.getY() - 14 * Math.cos(slope)),
          lettering);
    }
    return colours;
  }

  private void scaleBar(Canvas canvas, Viewport view, double width, double y) {
    double unit = units.toInternal(1, Dimension.LENGTH);
    double length = Ticks.step(width / view.scale() / unit, 7);
    double end = 2 + length * unit * view.scale();
    Pen pen = Pen.solid(Palette.INK, 1);
    canvas.line(2, y, end, y, pen);
    canvas.line(2, y - 3, 2, y + 3, pen);
    canvas.line(end, y - 3, end, y + 3, pen);
    String label = Numbers.significant(length, 3) + " " + units.symbol(Dimension.LENGTH);
    canvas.text(label, end + 5, y, Lettering.SMALL);
  }
}
