package org.shaftbench.viewer.internal.window;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import org.shaftbench.casefile.internal.io.WholeFile;

/** Components as images. */
public final class Pictures {
  private Pictures() {}

  /** The component as it would be painted now, with so many pixels to each of the screen's. */
  public static BufferedImage of(JComponent component, int zoom) {
    BufferedImage image =
        new BufferedImage(
            zoom * component.getWidth(), zoom * component.getHeight(), BufferedImage.TYPE_INT_RGB);
    Graphics2D g = image.createGraphics();
    g.scale(zoom, zoom);
    component.print(g);
    g.dispose();
    return image;
  }

  /** Writes a PNG file, whole or not at all. */
  public static void write(BufferedImage image, Path file) {
    WholeFile.writeBytes(file, out -> ImageIO.write(image, "png", out));
  }
}
