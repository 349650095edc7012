package org.shaftbench.design.internal.optimize;

import java.util.function.IntUnaryOperator;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;

/** The fillets of one shape in one room. */
sealed interface FilletFamily extends ContourFamily permits ArcChains, Ellipses {
  /** The arcs of a free shape. Each further one gains less, and is one more to draw and to cut. */
  int FREE_ARCS = 12;

  static FilletFamily of(Shape shape, Room room) {
    return switch (shape) {
      case TWO_ARC -> new ArcChains(2, room);
      case THREE_ARC -> new ArcChains(3, room);
      case FREE -> new ArcChains(FREE_ARCS, room);
      case ELLIPSE -> new Ellipses(room);
    };
  }

  Room room();

  @Override
  default int mostSolves() {
    return 230;
  }

  @Override
  default IntUnaryOperator slots(double[] figures) {
    return curve -> curve;
  }

  @Override
  default boolean admits(double[] figures) {
    return room().admits(fillet(figures));
  }

  @Override
  default Shoulder notch(Shoulder step, double[] figures) {
    return step.withFillet(fillet(figures));
  }

  @Override
  default boolean valid(double[] figures) {
    double slope = 0;
    for (int i = lengths(); i < figures.length; i++) {
      if (!(figures[i] > slope * 1.001 && figures[i] * 1.001 < room().faceAngle())) {
        return false;
      }
      slope = figures[i];
    }
    return true;
  }

  @Override
  default double linearRange(double[] figures, int index) {
    if (index < lengths()) {
      return Double.POSITIVE_INFINITY;
    }
    double before = index == lengths() ? 0 : figures[index - 1];
    double after = index == figures.length - 1 ? room().faceAngle() : figures[index + 1];
    return Math.min(figures[index] - before, after - figures[index]) / figures[index] / 3;
  }

  Fillet fillet(double[] figures);

  /** Whether a fillet is of this shape, or of a simpler one that this includes. */
  boolean includes(Fillet fillet);

  /** By how much, as logarithms, the figures break each limit but the room's length and height. */
  double[] ownExcess(double[] figures);

  /** The same for all limits, the length and the height first; none above 0 if they are kept. */
  @Override
  default double[] excess(double[] figures) {
    double[] own = ownExcess(figures);
    double[] all = new double[2 + own.length];
    Fillet fillet = fillet(figures);
    all[0] = Math.log(fillet.length(room().faceAngle()) / room().length());
    all[1] = Math.log(fillet.height(room().faceAngle()) / room().height());
    System.arraycopy(own, 0, all, 2, own.length);
    return all;
  }

  /**
   * The figures, with their lengths drawn towards one middling radius until the room admits them.
   */
  @Override
  default double[] admitted(double[] figures) {
    if (room().admits(fillet(figures))) {
      return figures;
    }
    double outside = 0;
    double inside = 1;
    for (int halving = 0; halving < 40; halving++) {
      double share = (outside + inside) / 2;
      if (room().admits(fillet(towardsOneRadius(figures, share)))) {
        inside = share;
      } else {
        outside = share;
      }
    }
    return towardsOneRadius(figures, inside);
  }

  private double[] towardsOneRadius(double[] figures, double share) {
    double radius = Math.sqrt(room().minRadius() * room().largestRadius());
    double[] moved = figures.clone();
    for (int i = 0; i < lengths(); i++) {
      moved[i] *= Math.pow(radius / figures[i], share);
    }
    return moved;
  }
}
