package org.shaftbench.mesh.internal.outline;

import java.util.List;
import org.shaftbench.mesh.internal.curve.Curve;

/** A named run of curves on the rim of a region, with the steel on its right. */
public record Boundary(String name, Role role, List<Curve> curves) {
  /** What holds or loads a boundary. */
  public enum Role {
    /** A surface on which nothing acts. */
    FREE,
    /** The axis of a solid body. */
    AXIS,
    /** A plane cut, through which the loads enter. */
    END,
    /** A flange's bolt ring, which takes the loads and stays plane, but may move radially. */
    HELD
  }

  public Boundary {
    curves = List.copyOf(curves);
  }
}
