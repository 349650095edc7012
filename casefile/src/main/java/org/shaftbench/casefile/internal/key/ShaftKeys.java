package org.shaftbench.casefile.internal.key;

import static org.shaftbench.casefile.internal.io.FileLimits.SEGMENTS;
import static org.shaftbench.casefile.internal.key.Measure.ANGLE;
import static org.shaftbench.casefile.internal.key.Measure.LENGTH;
import static org.shaftbench.casefile.internal.key.Measure.NUMBER;
import static org.shaftbench.casefile.internal.key.Word.FLAG;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Side;

/** The keys of a whole shaft, and in an interface each those of its lists' entries. */
public interface ShaftKeys {
  Key<List<Fields>> BODY =
      SegmentKeys.GROUP.list(SEGMENTS).key("segments", "Segments, from left to right");
  Key<List<Fields>> BEARINGS =
      BearingKeys.GROUP
          .list(FileLimits.BEARINGS)
          .key("bearings", "Bearings", "Two or more, or a clamped one");
  Key<List<Value>> FEATURES =
      new ValueKind.OneOf(List.copyOf(FeatureKeys.GROUPS.values()))
          .list(SEGMENTS)
          .key("features", "Features", "Notches on the segments");
  Key<List<Fields>> LOAD_CASES =
      DutyKeys.GROUP.list(FileLimits.LOAD_CASES).key("loadCases", "Load cases");
  Key<List<Fields>> MASSES = MassKeys.GROUP.list(SEGMENTS).key("masses", "Masses");
  Key<List<Value>> STATIONS =
      PositionKeys.KIND.list(SEGMENTS).key("stations", "Positions to report at");
  Key<Boolean> ROTATING =
      FLAG.key("rotating", "Shaft rotates", "Whether its bending reverses at each turn")
          .orElse(true);
  Key<Boolean> SELF_WEIGHT = FLAG.key("selfWeight", "Self-weight").orElse(true);
  Key<Boolean> SHEAR =
      FLAG.key("shearDeformation", "Shear deformation", "Else Euler–Bernoulli").orElse(true);
  Key<Double> SPEED_MARGIN =
      NUMBER
          .key(
              "criticalSpeedMargin",
              "Critical-speed margin",
              "How far to run from a critical speed, as a share of it")
          .ifBlank("0.2");
  KeyGroup GROUP =
      KeyGroup.needing(BODY, BEARINGS)
          .and(DutyKeys.FORCES, DutyKeys.GEARS, FEATURES, LOAD_CASES, MASSES, STATIONS)
          .and(LoadKeys.SPEED, ROTATING, LoadKeys.PEAK_FACTOR, SELF_WEIGHT, SHEAR, SPEED_MARGIN);

  /** The keys that several lists' entries have. */
  interface Shared {
    Key<Value> AT =
        PositionKeys.KIND.key("at", "Position x", "Its centre, from the left end or in a segment");
    Key<String> LABEL = Word.TEXT.key("label", "Label", "Your name for it, which results carry");
    Key<Double> MAX_SLOPE =
        NUMBER.key("maxSlope", "Slope allowed", "In radians").ifBlank("the usual");
    KeyGroup TREATMENT =
        KeyGroup.of(
            FatigueKeys.FINISH, FatigueKeys.RZ, FatigueKeys.RA, FatigueKeys.KV, FatigueKeys.KF);
  }

  /** A position that follows a segment. */
  interface PositionKeys {
    Key<Value> SEGMENT =
        NUMBER.or(Word.TEXT).key("segment", "Segment", "Its label, or its index from 0");
    Key<Double> OFFSET = LENGTH.key("offset", "Offset", "Into the segment").orElse(0.0);
    Key<Side> FROM =
        Word.choice(Side.values()).key("from", "From", "The segment's end").orElse(Side.LEFT);
    KeyGroup GROUP = KeyGroup.needing(SEGMENT).and(OFFSET, FROM);
    ValueKind.OneOf KIND = LENGTH.or(GROUP);
  }

  /** A segment, with the step at its right end. */
  interface SegmentKeys {
    Key<Double> SPAN = LENGTH.key("length", "Length");
    Key<Double> DIAMETER =
        Measure.DRAWN.key(
            "diameter", "Diameter", "It may carry its fit or tolerance: 50 k6, 50 ±0.1");
    Key<Double> END_DIAMETER =
        Measure.DRAWN
            .key("endDiameter", "Ø at the right end", "Makes it a cone")
            .ifBlank("a cylinder");
    Key<Double> BORE =
        Measure.DRAWN.key("bore", "Bore", "Its diameter").orElse(0.0).ifBlank("solid");
    KeyGroup ONE_RADIUS = KeyGroup.needing(FilletKeys.RADIUS);
    Key<Value> BORE_FILLET =
        LENGTH
            .or(ONE_RADIUS)
            .key("boreFillet", "Bore fillet", "Of the bore's step at its right end");
    Key<Double> BORE_FACE =
        ANGLE
            .key("boreFaceAngle", "Bore's face angle", "That step's angle to the axis")
            .orElse(Shoulder.SQUARE);
    Key<Fields> FLANGE =
        NotchKeys.FlangeKeys.GROUP.key("flange", "Flange", "The bolts in the shaft's end face");
    Key<Value> UNDERCUT = Word.TEXT.or(NotchKeys.UNDERCUT).key("undercut", "Undercut");
    KeyGroup OUTLINE = KeyGroup.needing(NotchKeys.POINTS);
    Key<Value> PROFILE = NotchKeys.POINTS.kind().or(OUTLINE).key("profile", "Free profile");
    KeyGroup GROUP =
        KeyGroup.needing(SPAN, DIAMETER)
            .and(END_DIAMETER, BORE, NotchKeys.FILLET, NotchKeys.FACE_ANGLE, UNDERCUT, PROFILE)
            .and(BORE_FILLET, BORE_FACE, FLANGE)
            .and(Shared.TREATMENT)
            .and(Shared.LABEL);
  }

  /** A bearing. */
  interface BearingKeys {
    Key<Bearing.Type> TYPE =
        Word.choice(Bearing.Type.values())
            .key("type", "Type", "Sets the slope allowed")
            .ifBlank("Not stated")
            .shownAs(
                "Tapered roller",
                "Cylindrical roller",
                "Deep-groove ball",
                "Spherical",
                "Self-aligning ball");
    Key<Double> STIFFNESS =
        Measure.STIFFNESS.key("stiffness", "Stiffness", "Radial").ifBlank("rigid");
    Key<Boolean> LOCATING = FLAG.key("locating", "Locating", "Takes the axial force").orElse(false);
    Key<Boolean> CLAMPED = FLAG.key("clamped", "Clamped", "It also carries moment").orElse(false);
    Key<Double> SPAN =
        LENGTH.key("length", "Length", "A plain bearing spreads its force").orElse(0.0);
    KeyGroup GROUP =
        KeyGroup.needing(Shared.AT)
            .and(TYPE, STIFFNESS, LOCATING, CLAMPED, SPAN, Shared.MAX_SLOPE, Shared.LABEL);
  }

  /** A notch on a segment. */
  interface FeatureKeys {
    Key<Double> ROOT = Measure.DRAWN.key(NotchKeys.SMALL.name(), "Root Ø");
    Key<Double> DEPTH = Measure.DRAWN.key("depth", "Depth", "In place of the root's diameter");
    Key<Double> TEETH_ROOT =
        LENGTH
            .key(NotchKeys.SPLINE_ROOT.name(), "Root Ø", "Between the teeth")
            .ifBlank("the segment's");
    Key<Boolean> DIN471 = FLAG.key("din471", "DIN 471 ring groove").orElse(false);
    Key<Double> SPAN = LENGTH.key("length", "Length", "Of the seat or the teeth").orElse(0.0);
    Map<NotchType, KeyGroup> GROUPS = NotchType.groups(FeatureKeys::of);
    Key<NotchType> TYPE = NotchType.among(GROUPS.keySet().toArray(new NotchType[0]));

    /** Every key of a feature of this type; absent if it cannot be one. */
    private static @Nullable KeyGroup of(NotchType type) {
      KeyGroup own =
          switch (type) {
            case GROOVE ->
                KeyGroup.of(ROOT, DEPTH, DIN471)
                    .and(NotchKeys.RADIUS, NotchKeys.GROOVE_WIDTH, NotchKeys.RING);
            case KEYSEAT ->
                KeyGroup.of(NotchKeys.SEAT_RADIUS, NotchKeys.SEAT_LENGTH)
                    .and(NotchKeys.COUNT, NotchKeys.SEAT_FORM)
                    .and(NotchKeys.SEAT_CUT);
            case CROSS_HOLE -> KeyGroup.needing(NotchKeys.HOLE);
            case PRESS_FIT -> KeyGroup.of(SPAN).and(HubKeys.BODY);
            case SPLINE -> KeyGroup.needing(NotchKeys.TEETH).and(SPAN, TEETH_ROOT);
            case SHOULDER, UNDERCUT, PROFILE, PLAIN -> null;
          };
      return own == null
          ? null
          : KeyGroup.needing(NotchType.among(type), Shared.AT)
              .and(own)
              .and(Shared.TREATMENT)
              .and(Shared.LABEL);
    }
  }

  /** A mass that the shaft carries. */
  interface MassKeys {
    Key<Double> MASS = Measure.MASS.key("mass", "Mass");
    KeyGroup GROUP = KeyGroup.needing(Shared.AT, MASS);
  }

  /** A load case. */
  interface DutyKeys {
    Key<List<Fields>> FORCES = ForceKeys.GROUP.list(FileLimits.LOADS).key("forces", "Forces");
    Key<List<Fields>> GEARS = GearKeys.GROUP.list(FileLimits.LOADS).key("gears", "Gears");
    Key<Boolean> ROTATING = FLAG.key("rotating", "Shaft rotates").ifBlank("As for the whole shaft");
    Key<Fields> HISTORY =
        HistoryKeys.OF_LOAD_CASE.key("history", "History", "The record that its loads may follow");
    KeyGroup GROUP =
        KeyGroup.of(LoadKeys.NAME, FORCES, GEARS, HISTORY)
            .and(LoadKeys.LIFE)
            .and(ROTATING, LoadKeys.PEAK_FACTOR.ifBlank("as the shaft"));
  }

  /** Forces and right-handed couples at one place. */
  interface ForceKeys {
    Key<Double> SPREAD =
        LENGTH.key("length", "Spread over", "The length on which it acts evenly").orElse(0.0);
    Key<LoadRange> FX =
        LoadKeys.FORCE.orColumn().key("fx", "Axial force Fx", "Positive to the right");
    Key<LoadRange> FY = LoadKeys.FORCE.orColumn().key("fy", "Force Fy", "Positive upwards");
    Key<LoadRange> FZ =
        LoadKeys.FORCE
            .orColumn()
            .key("fz", "Force Fz", "Across the shaft; x, y and z are right-handed");
    Key<LoadRange> TORQUE =
        LoadKeys.MOMENT.orColumn().key("torque", "Torque", LoadKeys.TORQUE.help());
    Key<LoadRange> MY = LoadKeys.MOMENT.orColumn().key("my", "Moment My", "Right-handed");
    Key<LoadRange> MZ = LoadKeys.MOMENT.orColumn().key("mz", "Moment Mz", "Right-handed");
    KeyGroup GROUP = KeyGroup.needing(Shared.AT).and(SPREAD, FX, FY, FZ, TORQUE, MY, MZ);
  }

  /** A spur, helical or straight bevel gear. */
  interface GearKeys {
    Key<Double> PITCH_DIAMETER =
        LENGTH
            .key("pitchDiameter", "Pitch Ø", "A bevel gear's mean one")
            .ifBlank("by module and teeth");
    Key<Double> PRESSURE_ANGLE = ANGLE.key("pressureAngle", "Pressure angle").orElse(20.0);
    Key<Double> HELIX =
        ANGLE.key("helixAngle", "Helix angle", "Positive is right-handed").orElse(0.0);
    Key<Double> MESH =
        ANGLE
            .key("meshAngle", "Mesh angle", "Where the mate touches, from +y towards +z")
            .ifBlank("0, on top");
    Key<LoadRange> TORQUE =
        LoadKeys.MOMENT.orColumn().key("torque", "Torque", "What it puts into the shaft");
    Key<LoadRange> POWER =
        Range.of(Measure.POWER).orColumn().key("power", "Power", "In place of torque");
    Key<Double> MODULE = NUMBER.key("module", "Module", "The normal one, in mm").ifBlank("");
    Key<Double> PITCH =
        NUMBER
            .key("diametralPitch", "Diametral pitch", "Teeth an inch, in place of module")
            .ifBlank("");
    Key<Double> TEETH = NUMBER.key("teeth", "Teeth", "Their number").ifBlank("");
    Key<Double> PITCH_ANGLE =
        ANGLE.key("pitchAngle", "Pitch angle", "Makes it a straight bevel gear");
    Key<Side> APEX =
        Word.choice(Side.values()).key("apex", "Apex", "The side of a bevel gear's apex");
    Key<Boolean> CROWNED = FLAG.key("crowned", "Crowned teeth").orElse(false);
    Key<Double> MAX_DEFLECTION =
        LENGTH.key("maxDeflection", "Deflection allowed").ifBlank("by the module");
    Key<Double> MASS =
        Measure.MASS.key("mass", "Mass", "For its weight and the critical speeds").ifBlank("none");
    KeyGroup GROUP =
        KeyGroup.needing(Shared.AT)
            .and(PITCH_DIAMETER)
            .and(PRESSURE_ANGLE, HELIX, MESH, TORQUE, POWER, MODULE, PITCH, TEETH, CROWNED)
            .and(PITCH_ANGLE, APEX)
            .and(Shared.MAX_SLOPE, MAX_DEFLECTION, MASS, Shared.LABEL);
  }
}
