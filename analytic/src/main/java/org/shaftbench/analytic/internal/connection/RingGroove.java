package org.shaftbench.analytic.internal.connection;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;

/** The DIN 471 groove for a retaining ring on a shaft, in mm. */
public record RingGroove(
    double shaftDiameter, double diameter, double width, double ringThickness) {
  private static final List<RingGroove> SIZES =
      new SizeTable("din471-ring-grooves.csv")
          .rows().stream()
              .map(
                  row ->
                      new RingGroove(
                          row.number("shaft_mm"),
                          row.number("groove_diameter_mm"),
                          row.number("groove_width_mm"),
                          row.number("ring_thickness_mm")))
              .toList();

  /** The groove for a shaft of a listed diameter; any other is refused, with the nearest. */
  public static RingGroove of(double shaftDiameter) {
    RingGroove nearest =
        Collections.min(
            SIZES,
            Comparator.comparingDouble(size -> Math.abs(size.shaftDiameter - shaftDiameter)));
    if (Math.abs(nearest.shaftDiameter - shaftDiameter) > 1e-4 * shaftDiameter) {
      throw new BadInput(
          "",
          "DIN 471 lists no ring for a shaft of {} mm. The nearest is for {} mm: take that"
              + " diameter, or give the groove's own dimensions.",
          shaftDiameter,
          nearest.shaftDiameter);
    }
    return nearest;
  }

  /** The same as lines to show. */
  public Connection worksheet(Notes notes) {
    Connection sheet = new Connection("Retaining-ring groove", "DIN 471", notes);
    sheet.given("diameter", "Shaft diameter", "d1", Quantity.length(shaftDiameter));
    sheet.given("grooveDiameter", "Groove diameter", "d2", Quantity.length(diameter));
    sheet.given("width", "Groove width", "m", Quantity.length(width));
    sheet.add(
        "depth",
        "Groove depth",
        "t",
        "(d1 − d2) / 2",
        Quantity.length((shaftDiameter - diameter) / 2));
    sheet.given("ringThickness", "Ring thickness", "s", Quantity.length(ringThickness));
    return sheet;
  }
}
