package org.shaftbench.fea.internal.contact;

import java.util.List;
import java.util.SplittableRandom;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;

/** Hubs of many shapes, fits and loads, on either seat. */
final class RandomHubs {
  private final SplittableRandom random;
  private final double small;
  private final double large;
  private final double bore;

  private RandomHubs(long seed) {
    random = new SplittableRandom(seed);
    small = logUniform(10, 1000);
    large = small * (1 + logUniform(0.02, 0.6));
    bore = random.nextInt(3) > 0 ? 0 : small * random.nextDouble(0.1, 0.85);
  }

  static HubCase of(long seed) {
    RandomHubs draw = new RandomHubs(seed);
    for (int attempt = 0; attempt < 1000; attempt++) {
      try {
        return draw.next();
      } catch (BadInput impossible) {
        // Dimensions drawn one by one need not fit together; draw again.
      }
    }
    throw new IllegalStateException("No valid hub for seed " + seed);
  }

  private HubCase next() {
    double radius = small * logUniform(0.005, 0.2);
    boolean undercut = random.nextInt(3) == 0;
    TurnedNotch notch =
        undercut
            ? new Undercut(small, large, radius / 3, radius / 8, 1.2 * radius, 0, bore)
            : new Shoulder(small, large, new SingleArc(radius), 90, bore);
    Outline outline = Outlines.of(notch);
    boolean raised = random.nextInt(3) > 0;
    double seat = raised ? large : small;
    double length = seat * logUniform(0.2, 2.5);
    double gap = random.nextInt(4) == 0 ? 0 : small * logUniform(0.001, 0.15);
    double chamfer =
        raised || (!undercut && random.nextBoolean()) ? 0 : radius * (undercut ? 0.25 : 1.1);
    double from =
        raised
            ? outline.end().x() + (random.nextInt(3) == 0 ? -Math.min(gap, length / 3) : gap)
            : (undercut || chamfer > 0 ? 0 : outline.start().x()) - gap - length;
    Hub hub =
        new Hub(
            from,
            from + length,
            seat,
            seat * (1 + logUniform(0.1, 2)),
            chamfer,
            HubCase.STEEL * (random.nextBoolean() ? 1 : logUniform(0.3, 1.5)),
            random.nextDouble(0.2, 0.35));
    HubFit fit = new HubFit(seat * logUniform(1e-4, 2.5e-3), logUniform(0.05, 0.6));
    return new HubCase(
        notch, hub, fit, loads(new Section(notch.nominalDiameter(), bore), hub, fit));
  }

  private LoadCycle loads(Section section, Hub hub, HubFit fit) {
    double bending = logUniform(10, 250) * section.modulus(Load.BENDING);
    double torque = random.nextBoolean() ? 0 : logUniform(10, 120) * section.modulus(Load.TORSION);
    double axial = random.nextInt(3) > 0 ? 0 : random.nextDouble(-80, 80) * section.area();
    // A rough share of what the seat holds, so that some hubs come close to slipping.
    double grip = 0.02 * hub.youngsModulus() * fit.interference() * (hub.to() - hub.from());
    List<Resultant> onHub =
        random.nextInt(3) > 0
            ? List.of()
            : List.of(
                new Resultant(
                    0,
                    grip * random.nextDouble(-2, 2),
                    grip * random.nextDouble(-2, 2),
                    random.nextDouble() * fit.friction() * grip * hub.bore(),
                    0,
                    0));
    LoadState max = new LoadState(Resultant.of(axial, bending, torque), onHub);
    return switch (random.nextInt(4)) {
      case 0 ->
          new LoadCycle(
              LoadCycle.Bending.STANDING,
              LoadState.through(0, bending * random.nextDouble(-1, 0.5), torque),
              max);
      case 1 ->
          new LoadCycle(
              LoadCycle.Bending.TURNING,
              new LoadState(Resultant.of(0, bending, -torque / 2), onHub),
              max);
      default -> LoadCycle.turning(max);
    };
  }

  private double logUniform(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }
}
