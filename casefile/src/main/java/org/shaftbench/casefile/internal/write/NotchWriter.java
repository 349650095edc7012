package org.shaftbench.casefile.internal.write;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.PointKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.FilletVisitor;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Interference;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.NotchVisitor;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;

/** Spells a notch as a case file would, leaving out what has its default. */
public final class NotchWriter implements NotchVisitor<Fields>, FilletVisitor<Fields> {
  private final Fields empty;

  private NotchWriter(UnitSystem units) {
    empty = new Fields(Node.EMPTY, units);
  }

  /** The value of a {@code notch} key, with bare numbers in the units. */
  public static Node.Members write(Notch notch, UnitSystem units) {
    return notch
        .accept(new NotchWriter(units))
        .unlessDefault(
            NotchKeys.BORE, NotchLengths.of(notch).getOrDefault(NotchKeys.BORE.name(), 0.0))
        .with(
            NotchKeys.HUB,
            notch.hub() == null ? null : hub(notch.hub(), new Fields(Node.EMPTY, units)))
        .object();
  }

  private static Node hub(ShrunkHub hub, Fields empty) {
    Interference fit = hub.interference();
    Fields own =
        empty
            .choosing(HubKeys.SEAT, hub.seat())
            .with(HubKeys.GAP, hub.gap())
            .with(HubKeys.OUTER, hub.outerDiameter())
            .with(HubKeys.SPAN, hub.length())
            .unlessDefault(HubKeys.CHAMFER, hub.chamfer());
    if (fit.fit() != null) {
      own = own.with(HubKeys.FIT, Node.of(fit.fit()));
    } else if (fit.least() == fit.greatest()) {
      own = own.with(HubKeys.INTERFERENCE, fit.least());
    } else {
      own =
          own.with(
              HubKeys.INTERFERENCE,
              empty
                  .with(NotchKeys.BandKeys.MIN, fit.least())
                  .with(NotchKeys.BandKeys.MAX, fit.greatest())
                  .object());
    }
    List<Key<Double>> keys =
        List.of(HubKeys.FRICTION, HubKeys.MODULUS, HubKeys.POISSON, HubKeys.DENSITY);
    List<@Nullable Double> values =
        Arrays.asList(hub.friction(), hub.youngsModulus(), hub.poisson(), hub.density());
    for (int i = 0; i < keys.size(); i++) {
      Double value = values.get(i);
      own = value == null ? own : own.with(keys.get(i), value.doubleValue());
    }
    return own.object();
  }

  /** The value of a {@code fillet} key. */
  public static Node.Members fillet(Fillet fillet, UnitSystem units) {
    return fillet.accept(new NotchWriter(units)).object();
  }

  @Override
  public Fields shoulder(Shoulder shoulder) {
    return step(NotchType.SHOULDER, shoulder.smallDiameter(), shoulder)
        .with(NotchKeys.FILLET, shoulder.fillet().accept(this).object())
        .unlessDefault(NotchKeys.FACE_ANGLE, shoulder.faceAngle());
  }

  @Override
  public Fields groove(Groove groove) {
    return step(NotchType.GROOVE, groove.smallDiameter(), groove)
        .with(NotchKeys.RADIUS, groove.radius())
        .unlessDefault(NotchKeys.GROOVE_WIDTH, groove.flatBottomed() ? groove.width() : 0)
        .with(NotchKeys.RING, groove.ring() ? Node.of(true) : null);
  }

  @Override
  public Fields undercut(Undercut undercut) {
    boolean round = undercut.form() == Undercut.Form.U;
    return step(NotchType.UNDERCUT, undercut.smallDiameter(), undercut)
        .with(NotchKeys.UNDERCUT_FORM, round ? Node.of(undercut.form().key()) : null)
        .with(NotchKeys.RADIUS, undercut.radius())
        .with(NotchKeys.DEPTH, undercut.depth())
        .unlessDefault(NotchKeys.WIDTH, round ? 0 : undercut.width())
        .unlessDefault(NotchKeys.FACE_DEPTH, undercut.faceDepth());
  }

  @Override
  public Fields profile(Profile profile) {
    Flange flange = profile.flange();
    return empty
        .choosing(NotchKeys.TYPE, NotchType.PROFILE)
        .with(NotchKeys.POINTS, corners(profile.points()))
        .with(
            NotchKeys.BORE_POINTS,
            profile.borePoints().isEmpty() ? null : corners(profile.borePoints()))
        .with(NotchKeys.FLANGE, flange == null ? null : bolts(flange));
  }

  @Override
  public Fields keyseat(Keyseat seat) {
    return section(NotchType.KEYSEAT, seat)
        .unlessDefault(NotchKeys.SEAT_RADIUS, seat.radius())
        .unlessDefault(NotchKeys.SEAT_LENGTH, seat.length())
        .unlessDefault(NotchKeys.SEAT_WIDTH, seat.cut().width())
        .unlessDefault(NotchKeys.SEAT_DEPTH, seat.cut().depth())
        .unlessDefault(NotchKeys.CUTTER, seat.cut().cutterRadius())
        .choosing(NotchKeys.COUNT, seat.count())
        .choosing(NotchKeys.SEAT_FORM, seat.form());
  }

  @Override
  public Fields crossHole(CrossHole hole) {
    return section(NotchType.CROSS_HOLE, hole).with(NotchKeys.HOLE, hole.holeDiameter());
  }

  @Override
  public Fields pressFit(PressFit fit) {
    return section(NotchType.PRESS_FIT, fit);
  }

  @Override
  public Fields spline(Spline spline) {
    return section(NotchType.SPLINE, spline)
        .unlessDefault(NotchKeys.SPLINE_ROOT, spline.rootDiameter())
        .choosing(NotchKeys.TEETH, spline.form());
  }

  @Override
  public Fields plain(PlainSection section) {
    return section(NotchType.PLAIN, section);
  }

  @Override
  public Fields singleArc(SingleArc arc) {
    return empty.with(FilletKeys.RADIUS, arc.radius());
  }

  @Override
  public Fields twoArcs(TwoArcs arcs) {
    return radii(arcs.radii()).with(FilletKeys.extent(arcs.measure()), arcs.extent());
  }

  @Override
  public Fields arcChain(ArcChain chain) {
    return radii(chain.radii()).with(FilletKeys.JOINS, list(chain.joinAngles(), Dimension.ANGLE));
  }

  @Override
  public Fields ellipse(EllipticFillet ellipse) {
    Fields axes =
        empty.with(FilletKeys.AXIAL, ellipse.axial()).with(FilletKeys.RADIAL, ellipse.radial());
    return empty.with(FilletKeys.ELLIPSE, axes.object());
  }

  private Node bolts(Flange flange) {
    return empty
        .with(NotchKeys.FlangeKeys.BOLT_CIRCLE, flange.boltCircle())
        .with(NotchKeys.FlangeKeys.BOLT_DIAMETER, flange.boltDiameter())
        .object();
  }

  private Node corners(List<Profile.Corner> corners) {
    return Node.of(corners.stream().map(this::corner).toList());
  }

  private Node corner(Profile.Corner corner) {
    Fields point = empty.with(PointKeys.X, corner.x()).with(PointKeys.DIAMETER, corner.diameter());
    return point.unlessDefault(PointKeys.RADIUS, corner.radius()).object();
  }

  private Fields radii(List<Double> radii) {
    return empty.with(FilletKeys.RADII, list(radii, Dimension.LENGTH));
  }

  private Node list(List<Double> values, Dimension dimension) {
    return Node.of(
        values.stream().map(each -> Node.of(empty.units().fromInternal(each, dimension))).toList());
  }

  private Fields step(NotchType type, double small, Notch notch) {
    Fields typed = empty.choosing(NotchKeys.TYPE, type);
    return typed.with(NotchKeys.SMALL, small).with(NotchKeys.LARGE, notch.largeDiameter());
  }

  private Fields section(NotchType type, Notch notch) {
    return empty.choosing(NotchKeys.TYPE, type).with(NotchKeys.DIAMETER, notch.drawnDiameter());
  }
}
