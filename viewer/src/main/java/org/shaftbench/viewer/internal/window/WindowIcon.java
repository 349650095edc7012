package org.shaftbench.viewer.internal.window;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.viewer.internal.kit.Theme;

/** The program's icon: a shoulder with its fillet marked. */
final class WindowIcon {
  private static final int GRID = 32;

  private WindowIcon() {}

  /** At the sizes that desktops choose from. */
  static List<BufferedImage> images() {
    return Stream.of(16, 32, 48, 128).map(WindowIcon::image).toList();
  }

  static BufferedImage image(int size) {
    BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    g.scale((double) size / GRID, (double) size / GRID);
    g.setColor(Theme.ACCENT);
    g.fill(new RoundRectangle2D.Double(0, 0, GRID, GRID, 8, 8));
    for (int half = 0; half < 2; half++) {
      Path2D fillet = new Path2D.Double();
      fillet.moveTo(13, 12);
      fillet.quadTo(18, 12, 18, 7);
      Path2D steel = new Path2D.Double();
      steel.moveTo(4, 17);
      steel.lineTo(4, 12);
      steel.append(fillet, true);
      steel.append(Marker.polygon(18, 6, 28, 6, 28, 17, 4, 17), true);
      g.setColor(Theme.PAPER);
      g.fill(steel);
      g.setColor(Palette.ORANGE);
      g.setStroke(new BasicStroke(2.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(fillet);
      g.translate(0, GRID);
      g.scale(1, -1);
    }
    g.dispose();
    return image;
  }
}
