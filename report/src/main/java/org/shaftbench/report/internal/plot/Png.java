package org.shaftbench.report.internal.plot;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** Figures as pixels. */
public final class Png {
  private Png() {}

  /** The figure laid out at a size, with so many image pixels to each of its own. */
  public static BufferedImage image(Figure figure, int width, int height, int zoom) {
    BufferedImage image =
        new BufferedImage(width * zoom, height * zoom, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(zoom, zoom);
    figure.paint(graphics, width, height);
    graphics.dispose();
    return image;
  }

  /** The same as the bytes of a PNG file. */
  public static byte[] of(Figure figure, int width, int height, int zoom) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image(figure, width, height, zoom), "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
