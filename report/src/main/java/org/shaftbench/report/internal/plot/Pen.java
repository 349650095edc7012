package org.shaftbench.report.internal.plot;

import java.awt.Color;

/** How a line is drawn. Tell series apart by dash as well as by colour. */
public record Pen(Color colour, double width, Dash dash) {
  /** A pattern of strokes and gaps. */
  public enum Dash {
    SOLID,
    DASHED,
    DOTTED,
    DASH_DOT,
    LONG_DASH,
    /** A drawing's centre line. */
    CENTRE;

    float[] lengths() {
      return switch (this) {
        case SOLID -> new float[0];
        case DASHED -> new float[] {5, 3};
        case DOTTED -> new float[] {1.5f, 2.5f};
        case DASH_DOT -> new float[] {7, 2.5f, 1.5f, 2.5f};
        case LONG_DASH -> new float[] {11, 3};
        case CENTRE -> new float[] {14, 3, 2, 3};
      };
    }
  }

  /** A solid line. */
  public static Pen solid(Color colour, double width) {
    return new Pen(colour, width, Dash.SOLID);
  }

  /** The same with another dash. */
  public Pen with(Dash other) {
    return new Pen(colour, width, other);
  }

  /** The same with another width. */
  public Pen wide(double other) {
    return new Pen(colour, other, dash);
  }
}
