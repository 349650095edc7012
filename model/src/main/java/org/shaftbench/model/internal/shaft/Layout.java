package org.shaftbench.model.internal.shaft;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;

/** Where a shaft's segments lie along the axis. */
public final class Layout {
  /** Positions closer than this share of the length are one: sums of lengths carry rounding. */
  private static final double SAME_PLACE = 1e-9;

  private final List<Segment> segments;
  private final double[] starts;

  /** Lays the segments end to end from x = 0. */
  public Layout(List<Segment> segments) {
    if (segments.isEmpty()) {
      throw new BadInput("segments", "is empty. List the shaft's segments from left to right.");
    }
    this.segments = List.copyOf(segments);
    starts = new double[segments.size() + 1];
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < segments.size(); i++) {
      sum = sum.add(BigDecimal.valueOf(segments.get(i).length()));
      starts[i + 1] = sum.doubleValue();
    }
  }

  /** The segments, from left to right. */
  public List<Segment> segments() {
    return segments;
  }

  /** The whole length. */
  public double length() {
    return starts[segments.size()];
  }

  /** The distance under which two positions are one. */
  public double slack() {
    return SAME_PLACE * length();
  }

  /** The x of a segment's left end. */
  public double start(int segment) {
    return starts[segment];
  }

  /** The x of a segment's right end. */
  public double end(int segment) {
    return starts[segment + 1];
  }

  /** The segment on one side of x; at an end of the shaft, the segment that is there. */
  public int segmentAt(double x, Side side) {
    int found = Arrays.binarySearch(starts, x + (side == Side.LEFT ? -slack() : slack()));
    int index = found >= 0 ? found : -found - 2;
    return Math.max(0, Math.min(segments.size() - 1, index));
  }

  /** The segment at x; on a step, the thinner of the two. */
  public int segmentAt(double x) {
    int left = segmentAt(x, Side.LEFT);
    int right = segmentAt(x, Side.RIGHT);
    return diameter(left, x) <= diameter(right, x) ? left : right;
  }

  /** The x at which the cylinder or cone that a segment is part of begins, however it is split. */
  public double surfaceStart(int segment) {
    int first = segment;
    while (first > 0 && runsOn(first - 1)) {
      first--;
    }
    return start(first);
  }

  /** The x at which it ends. */
  public double surfaceEnd(int segment) {
    int last = segment;
    while (last + 1 < segments.size() && runsOn(last)) {
      last++;
    }
    return end(last);
  }

  /** The outer diameter at x of the cylinder or cone that a segment is part of. */
  public double diameter(int segment, double x) {
    Segment piece = segments.get(segment);
    boolean own = piece.taper() == 0 || (x >= start(segment) && x <= end(segment));
    double on = own ? x : Math.max(surfaceStart(segment), Math.min(surfaceEnd(segment), x));
    return piece.diameter()
        + (on - starts[segment]) / piece.length() * (piece.endDiameter() - piece.diameter());
  }

  /** Whether the next segment continues this one's surface, over no sharp step in the bore. */
  private boolean runsOn(int segment) {
    Segment left = segments.get(segment);
    Segment right = segments.get(segment + 1);
    return Math.abs(left.endDiameter() - right.diameter()) <= SAME_PLACE * right.diameter()
        && Math.abs(left.taper() - right.taper()) <= SAME_PLACE
        && (left.bore() == right.bore() || left.boreStep() != null);
  }

  /** Refuses a thing, centred at a position, that does not lie wholly on the shaft. */
  public void requireOn(String place, double at, double extent) {
    requirePosition(place + ".at", at);
    if (at - extent / 2 < -slack() || at + extent / 2 > length() + slack()) {
      throw new BadInput(
          place + ".length",
          "is {} about its centre at {}, so it reaches off the shaft, which runs from 0 to {}."
              + " Shorten or move it: \"at\" is its centre.",
          Quantity.length(extent),
          Quantity.length(at),
          Quantity.length(length()));
    }
  }

  /** Refuses a position beyond the ends. */
  public void requirePosition(String place, double at) {
    if (!(at >= -slack() && at <= length() + slack())) {
      throw new BadInput(
          place,
          "is {}, off the shaft, which runs from 0 to {}. Measure from the left end, or lengthen a"
              + " segment.",
          Quantity.length(at),
          Quantity.length(length()));
    }
  }
}
