package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.NotchVisitor;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Palette;

/**
 * What the side view of a shaft adds for a feature. A turned one is already in the outline.
 *
 * @param seat the pixels of the length of shaft that it covers
 * @param along pixels to a mm along the axis
 * @param across likewise across it
 */
public record FeatureMarks(Canvas canvas, Rectangle2D seat, double along, double across)
    implements NotchVisitor<Runnable> {

  @Override
  public Runnable keyseat(Keyseat keyseat) {
    double wide = seat.getHeight() / 4;
    double top = seat.getCenterY() - wide / 2;
    return opening(
        new RoundRectangle2D.Double(seat.getX(), top, seat.getWidth(), wide, wide, wide));
  }

  @Override
  public Runnable crossHole(CrossHole hole) {
    double wide = along * hole.holeDiameter();
    double tall = across * hole.holeDiameter();
    return opening(
        new Ellipse2D.Double(
            seat.getCenterX() - wide / 2, seat.getCenterY() - tall / 2, wide, tall));
  }

  @Override
  public Runnable spline(Spline spline) {
    return () -> {
      for (double share : new double[] {-0.9, -0.3, 0.3, 0.6, 0.9}) {
        double y = seat.getCenterY() + share * seat.getHeight() / 2;
        canvas.line(seat.getMinX(), y, seat.getMaxX(), y, ShaftDrawing.EDGE.wide(0.6));
      }
    };
  }

  @Override
  public Runnable pressFit(PressFit fit) {
    ShrunkHub hub = fit.hub();
    double wall =
        hub == null ? 4 : Math.max(2, across * (hub.outerDiameter() - fit.diameter()) / 2);
    return () -> {
      for (double top : new double[] {seat.getMinY() - wall, seat.getMaxY()}) {
        Rectangle2D ring = new Rectangle2D.Double(seat.getX(), top, seat.getWidth(), wall);
        canvas.fill(ring, hub == null ? Palette.GREY : HubSection.FILL);
        if (hub != null) {
          canvas.stroke(ring, ShaftDrawing.EDGE);
        }
      }
    };
  }

  @Override
  public Runnable shoulder(Shoulder shoulder) {
    return () -> {};
  }

  @Override
  public Runnable groove(Groove groove) {
    return () -> {};
  }

  @Override
  public Runnable undercut(Undercut undercut) {
    return () -> {};
  }

  @Override
  public Runnable profile(Profile profile) {
    return () -> {};
  }

  @Override
  public Runnable plain(PlainSection section) {
    return () -> {};
  }

  private Runnable opening(Shape shape) {
    return () -> {
      canvas.fill(shape, Color.WHITE);
      canvas.stroke(shape, ShaftDrawing.EDGE.wide(0.8));
    };
  }
}
