package org.shaftbench.viewer.internal;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Measures of a picture of a stress field, whose colours run from violet to yellow. */
public final class Pixels {
  private Pixels() {}

  /** The share of pixels that are far from grey. */
  public static double coloured(BufferedImage image) {
    return share(image, rgb -> hsb(rgb)[1] > 0.3);
  }

  /** The share of pixels in the yellow of the scale's top. */
  public static double hot(BufferedImage image) {
    return share(image, rgb -> hsb(rgb)[1] > 0.5 && hsb(rgb)[0] > 0.13 && hsb(rgb)[0] < 0.18);
  }

  /** The share of pixels in the red of a shaft's parts that fail. */
  public static double failing(BufferedImage image) {
    return share(image, rgb -> hsb(rgb)[1] > 0.6 && (hsb(rgb)[0] > 0.97 || hsb(rgb)[0] < 0.02));
  }

  /** The share of pixels in the violet of its bottom. */
  public static double cold(BufferedImage image) {
    return share(image, rgb -> hsb(rgb)[1] > 0.3 && hsb(rgb)[0] > 0.7);
  }

  /** The share of pixels that plainly differ, as against being smoothed. */
  public static double changed(BufferedImage one, BufferedImage other) {
    int[] a = all(one);
    int[] b = all(other);
    return IntStream.range(0, a.length)
            .filter(i -> Math.abs(new Color(a[i]).getGreen() - new Color(b[i]).getGreen()) > 16)
            .count()
        / (double) a.length;
  }

  private static double share(BufferedImage image, IntPredicate test) {
    int[] pixels = all(image);
    return Arrays.stream(pixels).filter(test).count() / (double) pixels.length;
  }

  private static int[] all(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  private static float[] hsb(int rgb) {
    Color color = new Color(rgb);
    return Color.RGBtoHSB(color.getRed(), color.getGreen(), color.getBlue(), null);
  }
}
