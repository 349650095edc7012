package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.SingleArc;

/** Chains of so many tangent arcs. The figures are the radii, then the slopes at the joins. */
record ArcChains(int curves, Room room) implements FilletFamily {
  /** Each arc ends at no less than this multiple of the slope that it starts at. */
  private static final double LEAST_TURN = 1.08;

  /** The least slope at the first join, as a share of the face's. */
  private static final double LEAST_SLOPE = 1e-3;

  /** The same fillet with neighbouring arcs of one radius joined. */
  static Fillet simplified(Fillet fillet) {
    if (!(fillet instanceof ArcChain chain)) {
      return fillet;
    }
    List<Double> radii = new ArrayList<>(chain.radii().subList(0, 1));
    List<Double> joins = new ArrayList<>();
    for (int arc = 1; arc < chain.radii().size(); arc++) {
      if (!chain.radii().get(arc).equals(chain.radii().get(arc - 1))) {
        radii.add(chain.radii().get(arc));
        joins.add(chain.joinAngles().get(arc - 1));
      }
    }
    return joins.isEmpty() ? new SingleArc(radii.get(0)) : new ArcChain(radii, joins);
  }

  @Override
  public int lengths() {
    return curves;
  }

  @Override
  public Fillet fillet(double[] figures) {
    List<Double> all = Arrays.stream(figures).boxed().toList();
    return new ArcChain(all.subList(0, curves), all.subList(curves, figures.length));
  }

  @Override
  public boolean includes(Fillet fillet) {
    return fillet instanceof ArcFillet arcs && arcs.radii().size() <= curves;
  }

  @Override
  public double[] ownExcess(double[] figures) {
    double[] excess = new double[2 * curves];
    double before = LEAST_SLOPE * room.faceAngle() / LEAST_TURN;
    for (int arc = 0; arc < curves; arc++) {
      double end = arc == curves - 1 ? room.faceAngle() : figures[curves + arc];
      excess[2 * arc] = Math.log(room.minRadius() / figures[arc]);
      excess[2 * arc + 1] = Math.log(LEAST_TURN * before / end);
      before = end;
    }
    return excess;
  }
}
