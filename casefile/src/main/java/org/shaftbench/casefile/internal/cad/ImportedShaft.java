package org.shaftbench.casefile.internal.cad;

import org.shaftbench.casefile.internal.tree.Document;
import java.util.List;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.Warning;

/**
 * The turned shape of a drawing or a solid, with x from its left end.
 *
 * @param document a case with the shaft's segments and grooves, but no bearings, loads or steel
 * @param warnings how the file was read, where that was open
 */
public record ImportedShaft(Document document, UnitSystem units, List<Segment> segments, List<DrawnGroove> grooves, List<LeftOut> leftOut, List<SharpCorner> sharpCorners, List<Warning> warnings) {
  /** The warnings, then all that was left out, then the sharp corners. */
  public List<Warning> allWarnings() {
    Notes notes = new Notes(units);
    notes.addAll(warnings, List.of());
    leftOut.forEach(thing -> notes.warn("left-out", "Left out: {}.", thing.words()));
    sharpCorners.forEach(corner -> notes.warn("sharp-corner", "{}", corner.words()));
    return notes.warnings();
  }
}
