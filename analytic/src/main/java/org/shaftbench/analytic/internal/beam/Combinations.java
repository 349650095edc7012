package org.shaftbench.analytic.internal.beam;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shaftbench.model.internal.load.LoadRange;

/**
 * All that a load case can do to the shaft: any state of the drive, plus or minus each swing. A
 * swing is the amplitude of one fluctuating force or couple, whose phase nobody has stated.
 */
record Combinations(List<Response> states, List<Response> swings) {
  /** The largest vector that any combination gives. */
  Lateral largest(Function<Response, Lateral> value) {
    return farthest(value, new Lateral(0, 0));
  }

  /** The middle of all that the vector can be. */
  Lateral middle(Function<Response, Lateral> value) {
    LoadRange y = range(response -> value.apply(response).y());
    LoadRange z = range(response -> value.apply(response).z());
    return new Lateral((y.min() + y.max()) / 2, (z.min() + z.max()) / 2);
  }

  /**
   * The longest way from a centre to any combination. The swings span a convex polygon, whose
   * corners are met by reversing them one by one in the order of their directions.
   */
  Lateral farthest(Function<Response, Lateral> value, Lateral centre) {
    List<Lateral> edges = new ArrayList<>();
    Lateral corner = new Lateral(0, 0);
    for (Response swing : swings) {
      Lateral edge = value.apply(swing);
      boolean upper = edge.z() > 0 || (edge.z() == 0 && edge.y() >= 0);
      edges.add(new Lateral(0, 0).plus(edge, upper ? 1 : -1));
      corner = corner.plus(edge, upper ? -1 : 1);
    }
    edges.sort(Comparator.comparingDouble(edge -> Math.atan2(edge.z(), edge.y())));
    Lateral best = new Lateral(0, 0);
    for (int i = 0; i <= edges.size(); i++) {
      for (Response state : states) {
        Lateral base = value.apply(state).plus(centre, -1);
        Lateral tried = base.plus(corner, base.dot(corner) >= 0 ? 1 : -1);
        best = tried.magnitude() > best.magnitude() ? tried : best;
      }
      corner = i < edges.size() ? corner.plus(edges.get(i), 2) : corner;
    }
    return best;
  }

  /** The least and the greatest of a number. */
  LoadRange range(ToDoubleFunction<Response> value) {
    double swing = 0;
    for (Response response : swings) {
      swing += Math.abs(value.applyAsDouble(response));
    }
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (Response state : states) {
      min = Math.min(min, value.applyAsDouble(state));
      max = Math.max(max, value.applyAsDouble(state));
    }
    return new LoadRange(min - swing, max + swing, false);
  }

  /** The one combination in which a vector is largest, as a way to read any other vector of it. */
  Function<Function<Response, Lateral>, Lateral> whereLargest(Function<Response, Lateral> value) {
    Lateral way = largest(value);
    Response state =
        Collections.max(states, Comparator.comparingDouble(s -> value.apply(s).dot(way)));
    double[] signs =
        swings.stream().mapToDouble(s -> value.apply(s).dot(way) < 0 ? -1 : 1).toArray();
    return other -> {
      Lateral sum = other.apply(state);
      for (int i = 0; i < signs.length; i++) {
        sum = sum.plus(other.apply(swings.get(i)), signs[i]);
      }
      return sum;
    };
  }
}
