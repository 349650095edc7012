package org.shaftbench.report.internal.plot;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;

/** Maps values to colours that keep their order under colour blindness. */
public record ColourScale(double min, double max, Ramp ramp) {
  private static final int BANDS = 15;

  /** A run of colours. */
  public enum Ramp {
    /** Viridis, from dark violet to yellow: its lightness rises steadily, so it prints in grey. */
    SEQUENTIAL,
    /** ColorBrewer's red to blue, through white in the middle. */
    DIVERGING;

    private static final int[] VIRIDIS = {
      0x440154, 0x482878, 0x3e4989, 0x31688e, 0x26828e, 0x1f9e89, 0x35b779, 0x6ece58, 0xb5de2b,
      0xfde725
    };
    private static final int[] RED_BLUE = {
      0xb2182b, 0xd6604d, 0xf4a582, 0xfddbc7, 0xf7f7f7, 0xd1e5f0, 0x92c5de, 0x4393c3, 0x2166ac
    };

    /** The colour at a share of the way from 0 to 1; beyond them, that of the end. */
    public Color at(double share) {
      int[] stops = this == SEQUENTIAL ? VIRIDIS : RED_BLUE;
      double place = (share > 0 ? Math.min(1, share) : 0) * (stops.length - 1);
      int stop = Math.min((int) place, stops.length - 2);
      return Palette.mix(new Color(stops[stop]), new Color(stops[stop + 1]), place - stop);
    }
  }

  /** Widens an empty range, such as that of a field without load. */
  public ColourScale {
    if (!(max > min)) {
      max = min + 1;
    }
  }

  /** The scale of a stress or any other magnitude. */
  public static ColourScale of(double min, double max) {
    return new ColourScale(min, max, Ramp.SEQUENTIAL);
  }

  /** The scale of a signed value, red under 0 and blue above. */
  public static ColourScale diverging(double limit) {
    return new ColourScale(-limit, limit, Ramp.DIVERGING);
  }

  /** How far along the scale a value lies: 0 at its minimum, 1 at its maximum. */
  public double share(double value) {
    return (value - min) / (max - min);
  }

  /** The colour of a value, on the smooth scale. */
  public Color colour(double value) {
    return ramp.at(share(value));
  }

  /** The edges of the contour bands: the minimum, round values, and the maximum. */
  public List<Double> levels() {
    double step = Ticks.step(max - min, BANDS);
    List<Double> levels = new ArrayList<>(List.of(min));
    for (double tick : Ticks.multiples(min, max, step)) {
      if (tick > min + step / 100 && tick < max - step / 100) {
        levels.add(tick);
      }
    }
    levels.add(max);
    return levels;
  }

  /** The colour of the band that starts at a level, counted from 0. */
  public Color band(int level) {
    List<Double> levels = levels();
    return colour((levels.get(level) + levels.get(level + 1)) / 2);
  }
}
