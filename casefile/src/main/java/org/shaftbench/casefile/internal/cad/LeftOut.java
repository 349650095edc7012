package org.shaftbench.casefile.internal.cad;

import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Quantity;

/**
 * Something in the file that the segments do not hold.
 *
 * @param from where it starts along the axis, in mm
 * @param what its name and sizes, in words
 */
public record LeftOut(Kind kind, double from, double to, Message what) {
  /** What it is, as far as the file shows. */
  public enum Kind {
    KEYSEAT,
    FLAT,
    CROSS_HOLE,
    THREAD,
    HOLE,
    CHAMFER,
    BORE_CORNER,
    OTHER
  }

  static LeftOut of(Kind kind, Collection<Edge> edges, String template, Object... values) {
    DoubleSummaryStatistics xs = Edge.range(edges, Point::x);
    return new LeftOut(kind, xs.getMin(), xs.getMax(), Message.of(template, values));
  }

  /** What and where, in words. */
  public Message words() {
    return from == to
        ? Message.of("{} at x = {}", what, Quantity.length(from))
        : Message.of("{} from x = {} to {}", what, Quantity.length(from), Quantity.length(to));
  }
}
