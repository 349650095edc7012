package org.shaftbench.design.internal.hub;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.Interference;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.TurnedNotch;

/**
 * A hub where it lies in an FE model.
 *
 * @param key its path in the case
 * @param from the x of its left face
 * @param bore the diameter of its seat
 * @param entering the largest torque that enters through it, in N·mm; absent if the hub idles
 * @param countersink the chamfer that is assumed where the case gives none
 */
public record PlacedHub(
    String key,
    ShrunkHub hub,
    double from,
    double bore,
    @Nullable Double entering,
    double countersink) {
  /** An assumed chamfer is so many times as high as the metal that it clears. */
  private static final double CLEARS = 1.5;

  private static final int SAMPLES = 64;

  /** The hub as the case gives it. */
  public PlacedHub(String key, ShrunkHub hub, double from, double bore, @Nullable Double entering) {
    this(key, hub, from, bore, entering, 0);
  }

  /**
   * The hub beside a notch with this surface. An undercut is there to let a ring reach the face, so
   * where its corner rises above the seat, the ring is taken to be countersunk.
   */
  public PlacedHub beside(TurnedNotch notch, List<Curve> surface) {
    double rise = 0;
    double slack = 1e-9 * bore;
    if (notch.nominalDiameter() < notch.drawnDiameter()
        && hub.chamfer() == 0
        && bore < notch.largeDiameter()) {
      for (Curve curve : surface) {
        for (int i = 0; i <= SAMPLES; i++) {
          Point point = curve.at((double) i / SAMPLES);
          boolean under = point.x() > from + slack && point.x() < from + hub.length() - slack;
          rise = Math.max(rise, under ? point.r() - bore / 2 : 0);
        }
      }
    }
    boolean corner =
        rise > slack
            && CLEARS * rise
                < Math.min(
                    (notch.largeDiameter() - bore) / 2,
                    Math.min(hub.length(), hub.outerDiameter() - bore) / 4);
    return corner ? new PlacedHub(key, hub, from, bore, entering, CLEARS * rise) : this;
  }

  /** The same with its left face at another x. */
  public PlacedHub at(double other) {
    return new PlacedHub(key, hub, other, bore, entering, countersink);
  }

  /** The leg of the chamfers at its bore. */
  public double chamfer() {
    return Math.max(hub.chamfer(), countersink);
  }

  /** Its meridian. */
  public Ring ring() {
    return new Ring(from, from + hub.length(), bore / 2, hub.outerDiameter() / 2, chamfer());
  }

  /** The ring, with the shaft's material where it names none. */
  Hub body(double youngsModulus, double poisson) {
    return new Hub(
        from,
        from + hub.length(),
        bore,
        hub.outerDiameter(),
        chamfer(),
        Objects.requireNonNullElse(hub.youngsModulus(), youngsModulus),
        Objects.requireNonNullElse(hub.poisson(), poisson));
  }

  /**
   * Its greatest or its least interference, in the model, where the part is so many times as large.
   */
  HubFit fit(boolean greatest, double scale) {
    Interference given = hub.interference();
    double interference = greatest ? given.greatest() : given.least();
    if (given.fit() != null) {
      try {
        Fit fit = Fit.of(scale * bore, given.fit());
        interference = -(greatest ? fit.minClearance() : fit.maxClearance()) / scale;
      } catch (BadInput beyondTheTables) {
        throw beyondTheTables.at(key + ".fit");
      }
    }
    return new HubFit(
        interference + 0.0, Objects.requireNonNullElse(hub.friction(), ShrunkHub.USUAL_FRICTION));
  }

  void noteDefaults(double youngsModulus, double poisson, Notes notes) {
    if (countersink > 0) {
      notes.assume(key + ".chamfer", Quantity.length(countersink));
    }
    if (hub.friction() == null) {
      notes.assume(key + ".friction", ShrunkHub.USUAL_FRICTION);
    }
    if (hub.youngsModulus() == null) {
      notes.assume(key + ".youngsModulus", Quantity.stress(youngsModulus));
    }
    if (hub.poisson() == null) {
      notes.assume(key + ".poisson", poisson);
    }
  }
}
