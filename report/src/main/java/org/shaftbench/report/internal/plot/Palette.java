package org.shaftbench.report.internal.plot;

import java.awt.Color;
import java.util.List;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.plot.Pen.Dash;

/** The colours of all figures: Okabe and Ito's, which stay apart under colour blindness. */
public final class Palette {
  public static final Color INK = new Color(0x1b1f24);
  public static final Color GREY = new Color(0x6a737d);
  public static final Color GRID = new Color(0xe1e4e8);
  public static final Color STEEL = new Color(0xe3e8ee);
  public static final Color BLUE = new Color(0x0072b2);
  public static final Color VERMILION = new Color(0xd55e00);
  public static final Color GREEN = new Color(0x009e73);
  public static final Color PURPLE = new Color(0xcc79a7);
  public static final Color ORANGE = new Color(0xe69f00);
  public static final Color SKY = new Color(0x56b4e9);

  private static final List<Color> COLOURS =
      List.of(BLUE, VERMILION, GREEN, PURPLE, ORANGE, SKY, GREY);
  private static final List<Dash> DASHES =
      List.of(Dash.SOLID, Dash.DASHED, Dash.DASH_DOT, Dash.DOTTED, Dash.LONG_DASH);
  private static final List<Marker> MARKERS =
      List.of(Marker.DOT, Marker.SQUARE, Marker.TRIANGLE, Marker.DIAMOND, Marker.RING);

  private Palette() {}

  /** The colour of a series, counted from 0. */
  public static Color colour(int series) {
    return COLOURS.get(series % COLOURS.size());
  }

  /** The pen of a series, counted from 0: it differs from the others in grey print too. */
  public static Pen pen(int series) {
    return new Pen(colour(series), 1.6, DASHES.get(series % DASHES.size()));
  }

  /** The pen that a load has in every figure. */
  public static Pen pen(Load load) {
    return pen(series(load));
  }

  /** The mark of a series, counted from 0. */
  public static Marker marker(int series) {
    return MARKERS.get(series % MARKERS.size());
  }

  /** The mark that a load has in every figure. */
  public static Marker marker(Load load) {
    return marker(series(load));
  }

  /** The colour thinned with white; a strength of 1 leaves it as it is. */
  public static Color tint(Color colour, double strength) {
    return mix(Color.WHITE, colour, strength);
  }

  private static int series(Load load) {
    return switch (load) {
      case BENDING -> 0;
      case TORSION -> 1;
      case AXIAL -> 2;
    };
  }

  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
