package org.shaftbench.casefile.internal.cad;

import java.util.List;
import java.util.Objects;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Segment;

/**
 * The turned shape of a drawing or a solid, with x from its left end.
 *
 * @param document a case with the shaft's segments and grooves, but no bearings, loads or steel
 * @param warnings how the file was read, where that was open
 */
public record ImportedShaft(
    Document document,
    UnitSystem units,
    List<Segment> segments,
    List<DrawnGroove> grooves,
    List<LeftOut> leftOut,
    List<SharpCorner> sharpCorners,
    List<Warning> warnings) {
  /** The warnings, then all that was left out, then the sharp corners. */
  public List<Warning> allWarnings() {
    Notes notes = new Notes(units);
    notes.addAll(warnings, List.of());
    leftOut.forEach(thing -> notes.warn("left-out", "Left out: {}.", thing.words()));
    sharpCorners.forEach(corner -> notes.warn("sharp-corner", "{}", corner.words()));
    return notes.warnings();
  }

  /**
   * The same with a changed case, in which only the radii of sharp corners may be new to the shaft.
   */
  public ImportedShaft with(Document edited) {
    Document bare = edited;
    for (SharpCorner corner : sharpCorners) {
      bare = bare.without(corner.place());
    }
    if (!Objects.equals(bare.get("shaft"), document.get("shaft"))) {
      throw new BadInput(
          "--set",
          "can give a drawing's sharp corners their radii, but change nothing else of its shaft. Import it, and edit the case.");
    }
    return new ImportedShaft(
        edited,
        units,
        segments,
        grooves,
        leftOut,
        sharpCorners.stream().filter(corner -> edited.get(corner.place()) == null).toList(),
        warnings);
  }
}
