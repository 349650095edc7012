package org.shaftbench.viewer.internal.shaft;

import java.util.Objects;
import org.joml.Vector3d;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.NotchVisitor;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.scene.PartColour;
import org.shaftbench.viewer.internal.scene.Solids;

/**
 * What the 3D view adds for a feature. A turned one is already in the outline; an opening is a dark
 * patch on the side that faces the first view, since a case does not say at what angle it lies.
 */
record FeatureBodies(ShaftBodies bodies, Element element, Feature feature)
    implements NotchVisitor<Runnable> {
  private static final double FACING = Math.toRadians(55);

  /** A patch lies so many radii from the axis, clear of the surface's facets. */
  private static final double LIFT = 1.012;

  private static final int STRIPS = 10;
  private static final int SPLINE_TEETH = 16;

  /** Adds the feature's own marks, and its hub if that is a body. */
  void add() {
    feature.notch().accept(this).run();
    ShrunkHub hub = feature.notch().hub();
    if (hub != null) {
      new MountedParts(bodies).hub(element, feature.at(), hub.length(), hub.outerDiameter() / 2);
    }
  }

  @Override
  public Runnable keyseat(Keyseat keyseat) {
    double width = Objects.requireNonNullElse(keyseat.cut().width(), keyseat.diameter() / 4);
    boolean rounded = keyseat.form() == Keyseat.Form.END_MILLED;
    return () -> {
      for (int seat = 0; seat < keyseat.count(); seat++) {
        patch(FACING + seat * Math.PI, Math.max(length(), width), width, rounded ? width / 2 : 0);
      }
    };
  }

  @Override
  public Runnable crossHole(CrossHole hole) {
    double width = hole.holeDiameter();
    return () -> {
      patch(FACING, width, width, width / 2);
      patch(FACING + Math.PI, width, width, width / 2);
    };
  }

  @Override
  public Runnable spline(Spline spline) {
    return () -> {
      for (int tooth = 0; tooth < SPLINE_TEETH; tooth++) {
        patch(2 * Math.PI * tooth / SPLINE_TEETH, length(), spline.diameter() / SPLINE_TEETH, 0);
      }
    };
  }

  @Override
  public Runnable pressFit(PressFit fit) {
    return () -> {
      if (fit.hub() == null) {
        new MountedParts(bodies).hub(element, feature.at(), length(), 0.65 * fit.diameter());
      }
    };
  }

  @Override
  public Runnable shoulder(Shoulder shoulder) {
    return () -> {};
  }

  @Override
  public Runnable groove(Groove groove) {
    return () -> {};
  }

  @Override
  public Runnable undercut(Undercut undercut) {
    return () -> {};
  }

  @Override
  public Runnable profile(Profile profile) {
    return () -> {};
  }

  @Override
  public Runnable plain(PlainSection section) {
    return () -> {};
  }

  /** That of the case, or else a symbol's. */
  private double length() {
    return feature.length() > 0 ? feature.length() : bodies.radius(feature.at());
  }

  /** A slot on the surface, laid in strips that run along the axis. */
  private void patch(double angle, double length, double width, double cornerRadius) {
    Solids solids = bodies.of(element, PartColour.CUT);
    double radius = bodies.radius(feature.at());
    Vector3d[] before = new Vector3d[0];
    for (int strip = 0; strip <= STRIPS; strip++) {
      double round = Math.PI * strip / STRIPS;
      double half = length / 2 - cornerRadius * (1 - Math.sin(round));
      Vector3d out =
          Solids.radial(angle + Math.asin(Math.min(1, width / 2 / radius) * Math.cos(round)));
      Vector3d[] line = new Vector3d[STRIPS + 1];
      for (int i = 0; i <= STRIPS; i++) {
        double x = feature.at() + half * (2.0 * i / STRIPS - 1);
        line[i] = bodies.centre(x).fma(LIFT * bodies.radius(x), out);
        if (strip > 0 && i > 0) {
          solids.face(out, before[i - 1], before[i], line[i], line[i - 1]);
        }
      }
      before = line;
    }
  }
}
