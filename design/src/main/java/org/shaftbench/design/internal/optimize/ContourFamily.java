package org.shaftbench.design.internal.optimize;

import java.util.function.IntUnaryOperator;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;

/**
 * The contours among which a search chooses. Each is a list of positive figures as the drawing
 * gives them: first its lengths, then its angles. The search moves their logarithms.
 */
interface ContourFamily {
  /** How many of the figures are lengths. */
  int lengths();

  /** The most curves that a contour has. */
  int curves();

  /**
   * No round of the search starts beyond so many solves; next to nothing is left to gain by then.
   */
  int mostSolves();

  /** Which of those a contour's own curve is, where some are cut off. */
  IntUnaryOperator slots(double[] figures);

  /** Whether the figures make a contour at all, in the room or not. */
  boolean valid(double[] figures);

  /** How far a figure's logarithm may move before the shape is no longer linear in it. */
  double linearRange(double[] figures, int index);

  /** By how much, as shares, the figures break each limit; none above 0 if they are kept. */
  double[] excess(double[] figures);

  /** Whether the contour keeps to its room. */
  boolean admits(double[] figures);

  /** Figures close by that keep to the room. */
  double[] admitted(double[] figures);

  /** The step with this contour. */
  TurnedNotch notch(Shoulder step, double[] figures);
}
