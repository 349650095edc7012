package org.shaftbench.report.internal.figure;

import java.awt.Color;
import java.awt.geom.Path2D;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Polylines;

/** A hub, cut along its axis. */
final class HubSection {
  static final Color FILL = Palette.tint(Palette.ORANGE, 0.28);

  private HubSection() {}

  /** Draws the half above the axis (1) or below it (−1). */
  static void draw(Canvas canvas, Viewport view, ShrunkHub hub, double bore, int side) {
    Path2D ring =
        Polylines.thinned(
            new Ring(
                    hub.from(),
                    hub.from() + hub.length(),
                    bore / 2,
                    hub.outerDiameter() / 2,
                    hub.chamfer())
                .corners().stream()
                    .map(corner -> view.pixel(new Point(corner.x(), side * corner.r())))
                    .toList());
    ring.closePath();
    canvas.fill(ring, FILL);
    canvas.stroke(ring, Drafting.EDGE.wide(1.1));
  }
}
