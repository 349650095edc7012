package org.shaftbench.casefile.internal.key;

import static org.shaftbench.casefile.internal.key.Measure.ANGLE;
import static org.shaftbench.casefile.internal.key.Measure.DRAWN;
import static org.shaftbench.casefile.internal.key.Measure.LENGTH;
import static org.shaftbench.casefile.internal.key.Measure.NUMBER;

import java.util.List;
import java.util.Map;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.Undercut;

/** The keys of a notch. */
public interface NotchKeys {
  Key<NotchType> TYPE = NotchType.among(NotchType.values());
  Key<Double> SMALL = DRAWN.key("smallDiameter", "Small diameter d", "A seat, or a groove's root");
  Key<Double> LARGE = DRAWN.key("largeDiameter", "Large diameter D");
  Key<Double> DIAMETER = DRAWN.key("diameter", "Diameter", "The shaft's; size does without it");
  Key<Double> BORE = DRAWN.key("bore", "Bore", "Its diameter").orElse(0.0).ifBlank("solid");
  Key<Double> DIAMETER_RATIO = NUMBER.key("diameterRatio", "Diameter ratio D/d", "In place of D");
  Key<Double> RADIUS_RATIO = NUMBER.key("radiusRatio", "Radius ratio r/d", "In place of r");
  Key<Value> FILLET = LENGTH.or(FilletKeys.GROUP).key("fillet", "Fillet", "Arcs or an ellipse");
  Key<Double> FACE_ANGLE =
      ANGLE.key("faceAngle", "Face angle", "To the axis").orElse(Shoulder.SQUARE);
  Key<Double> RADIUS = DRAWN.key("radius", "Radius R", "Of both bottom corners");
  Key<Double> GROOVE_WIDTH = DRAWN.key("width", "Width", "Between the walls").ifBlank("2 × radius");
  Key<Boolean> RING = Word.FLAG.key("ring", "Retaining ring", "Whether it holds one").orElse(false);
  Key<String> DIN509 = Word.TEXT.key("din509", "DIN 509 size", "Such as E 0.8x0.3");
  Key<Double> DEPTH = DRAWN.key("depth", "Depth", "Under the seat");
  Key<Double> WIDTH = DRAWN.key("width", "Width", "From the start of the ramp to the face");
  Key<Double> FACE_DEPTH =
      DRAWN.key("faceDepth", "Depth into face", "Form F").orElse(0.0).ifBlank("0, form E");
  Key<List<Fields>> POINTS =
      PointKeys.GROUP.list(FileLimits.PROFILE_POINTS).key("points", "Corners, from left to right");
  Key<List<Fields>> BORE_POINTS =
      PointKeys.GROUP
          .list(FileLimits.PROFILE_POINTS)
          .key("borePoints", "Corners of the bore, in place of bore");
  Key<Fields> FLANGE = FlangeKeys.GROUP.key("flange", "Flange", "Ends the body at its last point");
  Key<Fields> HUB = HubKeys.GROUP.key("hub", "Hub", "A ring that is shrunk on beside the fillet");
  Key<Double> SEAT_RADIUS = RADIUS.labelled("Corner radius R").ifBlank("not known");
  Key<Double> SEAT_LENGTH = DRAWN.key("length", "Length", "Along the axis").ifBlank("");
  Key<Double> SEAT_WIDTH =
      DRAWN
          .key("width", "Width", "Kt follows it where keyseats are solved by FE")
          .ifBlank("standard key's");
  Key<Double> SEAT_DEPTH =
      DRAWN.key("depth", "Depth", "At the middle of the width").ifBlank("standard key's");
  Key<Double> CUTTER =
      DRAWN
          .key("cutterRadius", "Cutter radius", "Of a sled runner's ends")
          .ifBlank("up to 5 depths");
  KeyGroup SEAT_CUT = KeyGroup.of(SEAT_WIDTH, SEAT_DEPTH, CUTTER);
  Key<Integer> COUNT = Word.numbered(1, 2).key("count", "Keyseats").orElse(1).shownAs("One", "Two");
  Key<Keyseat.Form> SEAT_FORM =
      Word.choice(Keyseat.Form.values())
          .key("form", "Form", "How its ends are cut")
          .orElse(Keyseat.Form.END_MILLED)
          .shownAs("End-milled", "Sled runner");
  Key<Double> HOLE = DRAWN.key("holeDiameter", "Hole diameter", "Of the hole across the shaft");
  Key<Double> SPLINE_ROOT =
      DRAWN
          .key("rootDiameter", "Root diameter", "Between the teeth, where stress is taken")
          .ifBlank("the diameter");
  Key<Spline.Form> TEETH =
      Word.choice(Spline.Form.values())
          .key("form", "Teeth")
          .shownAs("Straight-sided", "Serrated", "Involute");

  Key<Undercut.Form> UNDERCUT_FORM =
      Word.choice(Undercut.Form.values())
          .key("form", "Form", "U is round-bottomed, with only a radius and a depth");

  /** An undercut's own keys, which a shaft's segment takes too. */
  KeyGroup UNDERCUT = KeyGroup.of(DIN509, RADIUS, DEPTH, WIDTH, FACE_DEPTH, UNDERCUT_FORM);

  Map<NotchType, KeyGroup> GROUPS = NotchType.groups(NotchKeys::of);

  private static KeyGroup of(NotchType type) {
    KeyGroup own =
        switch (type) {
          case SHOULDER ->
              KeyGroup.of(SMALL, LARGE, FILLET, FACE_ANGLE, DIAMETER_RATIO, RADIUS_RATIO, HUB);
          case GROOVE ->
              KeyGroup.of(SMALL, LARGE, RADIUS, GROOVE_WIDTH, RING, DIAMETER_RATIO, RADIUS_RATIO);
          case UNDERCUT -> KeyGroup.needing(SMALL, LARGE).and(UNDERCUT).and(HUB);
          case PROFILE -> KeyGroup.needing(POINTS).and(BORE_POINTS, FLANGE);
          case KEYSEAT ->
              KeyGroup.of(DIAMETER, SEAT_RADIUS, SEAT_LENGTH, COUNT, SEAT_FORM).and(SEAT_CUT);
          case CROSS_HOLE -> KeyGroup.needing(DIAMETER, HOLE);
          case SPLINE -> KeyGroup.of(DIAMETER, SPLINE_ROOT).and(KeyGroup.needing(TEETH));
          case PRESS_FIT, PLAIN -> KeyGroup.of(DIAMETER);
        };
    return KeyGroup.needing(NotchType.among(type)).and(own).and(BORE);
  }

  /** The keys of a profile's corner. */
  interface PointKeys {
    Key<Double> X = DRAWN.key("x", "x", "Along the axis");
    Key<Double> DIAMETER = DRAWN.key("diameter", "Diameter", "Of the unrounded corner");
    Key<Double> RADIUS = DRAWN.key("radius", "Radius", "Inside corners need one").orElse(0.0);
    KeyGroup GROUP = KeyGroup.needing(X, DIAMETER).and(RADIUS);
  }

  /** The keys of the bolts that load a flange. */
  interface FlangeKeys {
    Key<Double> BOLT_CIRCLE = DRAWN.key("boltCircle", "Bolt circle", "Its diameter");
    Key<Double> BOLT_DIAMETER = DRAWN.key("boltDiameter", "Bolt diameter");
    KeyGroup GROUP = KeyGroup.needing(BOLT_CIRCLE, BOLT_DIAMETER);
  }

  /** The keys of a length whose tolerance is spelt out. */
  interface BandKeys {
    Key<Double> NOMINAL = LENGTH.key("nominal", "Nominal length");
    Key<Double> TOLERANCE = LENGTH.key("tolerance", "Deviation either way");
    Key<Double> PLUS = LENGTH.key("plus", "Deviation upwards");
    Key<Double> MINUS = LENGTH.key("minus", "Deviation downwards");
    Key<Double> MIN = LENGTH.key("min", "Least length");
    Key<Double> MAX = LENGTH.key("max", "Largest length");
    KeyGroup GROUP = KeyGroup.of(NOMINAL, TOLERANCE, PLUS, MINUS, MIN, MAX);
  }
}
