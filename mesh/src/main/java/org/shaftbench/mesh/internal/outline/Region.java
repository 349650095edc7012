package org.shaftbench.mesh.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.shaftbench.mesh.internal.curve.Curve;

/** The meridian of a body of revolution: a closed loop of boundaries, clockwise. */
public record Region(List<Boundary> loop) {
  public Region {
    loop = List.copyOf(loop);
  }

  /** One span for each curve, in the order of the loop. */
  public List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    for (Boundary boundary : loop) {
      for (Curve curve : boundary.curves()) {
        spans.add(new Span(boundary.name(), boundary.role(), spans.size(), curve, 0, 1));
      }
    }
    return spans;
  }

  /** The curves of the boundaries with these names, in the order of the loop. */
  public List<Curve> curves(Set<String> names) {
    return loop.stream()
        .filter(boundary -> names.contains(boundary.name()))
        .flatMap(boundary -> boundary.curves().stream())
        .toList();
  }
}
