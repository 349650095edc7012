package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.cad.LeftOut.Kind;
import org.shaftbench.mesh.internal.curve.Point;

/** Squares off the broken edges of an outline that carry no load. */
final class Chamfers {
  /** The longest chamfer at an end, as a share of the diameter. */
  private static final double END_LENGTH = 0.2;

  /** The tallest chamfer on a shoulder, as a share of the step. */
  private static final double STEP_HEIGHT = 1.001 / 3;

  private static final double FLATTEST = Math.toRadians(9);

  private final List<Edge> chain;
  private final boolean keep;
  private final List<List<Edge>> dropped = new ArrayList<>();

  private Chamfers(List<Edge> chain, boolean keep) {
    this.chain = new ArrayList<>(chain);
    this.keep = keep;
    if (!chain.isEmpty()) {
      squareEnd();
    }
    for (int i = 0; !keep && i < this.chain.size(); i++) {
      squareShoulder(i);
    }
  }

  /**
   * The chain without them. If they are to be kept, only an end that no cone describes is squared.
   */
  static List<Edge> squared(List<Edge> chain, boolean keep, List<LeftOut> leftOut) {
    Chamfers rising = new Chamfers(chain, keep);
    Chamfers falling = new Chamfers(Edge.mirrored(rising.chain), keep);
    Stream.concat(rising.dropped.stream(), falling.dropped.stream().map(Edge::mirrored))
        .forEach(
            edges ->
                leftOut.add(
                    LeftOut.of(
                        Kind.CHAMFER,
                        edges,
                        edges.stream().allMatch(Edge::straight) ? "a chamfer" : "a rounded edge")));
    return Edge.mirrored(falling.chain);
  }

  private void squareEnd() {
    int top = top(0);
    if (top == 0
        || top == chain.size()
        || chain.get(top - 1).turnTo(chain.get(top)) > Edge.SQUARE) {
      return;
    }
    List<Edge> lead = chain.subList(0, top);
    Edge next = chain.get(top);
    boolean cones =
        lead.stream().allMatch(edge -> edge.straight() && edge.from().r() > 0.05 * next.from().r());
    boolean small = Edge.extent(lead) <= END_LENGTH * 2 * next.from().r();
    if (cones && (keep || !small)) {
      return;
    }
    dropped.add(List.copyOf(lead));
    double x = lead.get(0).from().x();
    boolean extend = next.straight() && Math.abs(next.heading(0)) < FLATTEST;
    lead.clear();
    if (extend) {
      chain.set(
          0,
          Edge.line(next.at((x - next.from().x()) / (next.to().x() - next.from().x())), next.to()));
    } else {
      chain.add(0, Edge.line(new Point(x, next.from().r()), next.from()));
    }
  }

  private void squareShoulder(int index) {
    Edge face = chain.get(index);
    int top = face.radial(Edge.SQUARE) && face.heading(0) > 0 ? top(index) : index;
    if (top <= index + 1 || top == chain.size() || !chain.get(top).axial(Edge.SQUARE)) {
      return;
    }
    int foot = index;
    while (foot > 0 && chain.get(foot - 1).to().r() > chain.get(foot - 1).from().r()) {
      foot--;
    }
    Edge land = chain.get(top);
    double height = land.from().r() - face.to().r();
    if (height <= STEP_HEIGHT * (land.from().r() - chain.get(foot).from().r())) {
      Point corner = new Point(face.to().x(), land.from().r());
      dropped.add(List.copyOf(chain.subList(index + 1, top)));
      chain.subList(index, top + 1).clear();
      chain.addAll(index, List.of(Edge.line(face.from(), corner), Edge.line(corner, land.to())));
    }
  }

  /** The first edge from an index on that does not rise steeply and bend outwards. */
  private int top(int from) {
    int top = from;
    while (top < chain.size()
        && chain.get(top).sweep() <= 0
        && chain.get(top).heading(0) > (chain.get(top).straight() ? FLATTEST : Edge.SQUARE)
        && (top == from || chain.get(top - 1).turnTo(chain.get(top)) <= Edge.SQUARE)) {
      top++;
    }
    return top;
  }
}
