package org.shaftbench.casefile.internal.key;

import static org.shaftbench.casefile.internal.key.Measure.LENGTH;
import static org.shaftbench.casefile.internal.key.Word.TEXT;

import java.util.List;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;
import org.shaftbench.model.internal.option.SizeOptions.Hold;

/** The keys at the top of a case, and those of {@code size} and {@code optimize}. */
public interface CaseKeys {
  /** The newest format of case files that this release reads. */
  int NEWEST_FORMAT = 1;

  Key<Hold> HOLD =
      Word.choice(Hold.values())
          .key("hold", "Keep", "What stays as the diameter changes")
          .orElse(Hold.PROPORTIONS)
          .shownAs("The proportions", "Step, fillet and bore");

  Key<Shape> SHAPE =
      Word.choice(Shape.values())
          .key("shape", "Shape", "The family of fillets")
          .orElse(Shape.TWO_ARC)
          .shownAs("Two arcs", "Three arcs", "Ellipse", "Free");
  Key<Double> ROOM_LENGTH = LENGTH.key("length", "Length", "Along the axis").ifBlank("as drawn");
  Key<Double> ROOM_HEIGHT = LENGTH.key("height", "Height", "Up the face").ifBlank("as drawn");
  Key<Double> MIN_RADIUS = LENGTH.key("minRadius", "Least radius").ifBlank("height / 10");
  Key<Objective> OBJECTIVE =
      Word.choice(Objective.values())
          .key("objective", "Best for")
          .ifBlank("The case's loads")
          .shownAs("Fatigue safety", "Bending", "Torsion", "Axial load");
  Key<Double> RADIUS_ERROR =
      LENGTH.key("radiusError", "Radii off by", "How far machining may miss").ifBlank("automatic");

  Key<Double> CRACK_DEPTH = LENGTH.key("depth", "Crack depth", "Removed all along the old fillet");
  Key<Double> REPAIR_LENGTH = LENGTH.key("length", "Before the face", "Where the cut may start");
  Key<Double> REPAIR_FACE =
      LENGTH.key("faceDepth", "Into the face", "How far the cut may reach").ifBlank("the depth");
  Key<Fields> REPAIR =
      KeyGroup.needing(CRACK_DEPTH, REPAIR_LENGTH)
          .and(REPAIR_FACE)
          .key("repair", "Repair", "Only remove metal, and clear a crack");

  Key<Integer> FORMAT = Word.numbered(1).key("format", "Format of this file").orElse(NEWEST_FORMAT);

  Key<String> TITLE = TEXT.key("title", "Title", "Heads the results");
  Key<String> PROJECT = TEXT.key("project", "Project", "For a report's title block");
  Key<String> DRAWING = TEXT.key("drawing", "Drawing", PROJECT.help());
  Key<String> REVISION = TEXT.key("revision", "Revision", PROJECT.help());
  Key<String> PREPARED_BY = TEXT.key("preparedBy", "Prepared by", PROJECT.help());
  Key<String> CHECKED_BY = TEXT.key("checkedBy", "Checked by", PROJECT.help());
  KeyGroup TITLE_BLOCK = KeyGroup.of(TITLE, PROJECT, DRAWING, REVISION, PREPARED_BY, CHECKED_BY);

  Key<Value> FINDINGS =
      TEXT.or(TEXT.list(FileLimits.SEGMENTS))
          .key("findings", "Findings", "Your own text for the first page, or a list of paragraphs")
          .ifBlank("none");
  Key<Value> DETAIL =
      TEXT.or(TEXT.list(FileLimits.SEGMENTS))
          .key(
              "detail",
              "Notches in full",
              "A label, a list of labels, or labels parted by semicolons")
          .ifBlank("weakest, and all that fail");
  Key<Fields> REPORT = KeyGroup.of(FINDINGS, DETAIL).key("report", "Report");
  Key<UnitSystem> UNITS =
      Word.choice(UnitSystem.values()).key("units", "Units", "Of bare numbers and of results");
  Key<Value> NOTCH =
      new ValueKind.OneOf(List.copyOf(NotchKeys.GROUPS.values())).key("notch", "Notch to check");
  Key<Fields> SHAFT = ShaftKeys.GROUP.key("shaft", "Whole shaft", "In place of notch and loads");
  Key<Value> MATERIAL =
      TEXT.or(MaterialKeys.GROUP).key("material", "Steel", "Its name, your own values, or both");
  Key<Value> MATERIALS =
      TEXT.or(MaterialKeys.STEEL.list(FileLimits.STEELS))
          .key("materials", "Your own steels", "Or the name of a JSON or CSV file of them");
  Key<Fields> LOADS = LoadKeys.GROUP.key("loads", "Loads on the section");
  Key<Value> SPECTRUM =
      TEXT.or(LoadKeys.BLOCK.list(FileLimits.SPECTRUM_BLOCKS))
          .key("spectrum", "Spectrum", "In place of loads: blocks of cycles, or a CSV file's name");
  Key<Value> HISTORY =
      HistoryKeys.GROUP
          .or(HistoryKeys.GROUP.list(FileLimits.HISTORIES))
          .key("history", "History", "In place of loads: a record over time, or a list of them");
  Key<Fields> SCF = FatigueKeys.SCF.key("scf", "Stress concentration");
  Key<Fields> FATIGUE = FatigueKeys.GROUP.key("fatigue", "The method and the requirements");
  Key<Fields> SIZE = KeyGroup.of(HOLD).key("size", "Sizing");
  Key<Fields> OPTIMIZE =
      KeyGroup.of(SHAPE, ROOM_LENGTH, ROOM_HEIGHT, MIN_RADIUS, OBJECTIVE, RADIUS_ERROR, REPAIR)
          .key("optimize", "The room for the best fillet");
  Key<String> NOTE = TEXT.key(Names.NOTE, "Note", "Your own remark, in any object; never read");
  Key<String> SCHEMA = TEXT.key("$schema", "Where an editor finds this schema");
  KeyGroup GROUP =
      KeyGroup.of(FORMAT)
          .and(TITLE_BLOCK)
          .and(
              UNITS,
              NOTCH,
              SHAFT,
              MATERIAL,
              MATERIALS,
              FatigueKeys.FINISH,
              LOADS,
              SPECTRUM,
              HISTORY)
          .and(SCF, FATIGUE, SIZE, OPTIMIZE, REPORT, SCHEMA);
}
