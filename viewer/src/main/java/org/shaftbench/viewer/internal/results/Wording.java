package org.shaftbench.viewer.internal.results;

import java.util.stream.Collectors;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Show;

/** Short names for narrow places. */
final class Wording {
  private static final int NAMED_ARCS = 3;

  private Wording() {}

  static String notch(TurnedNotch notch, UnitSystem units) {
    if (notch instanceof Shoulder shoulder) {
      if (shoulder.fillet() instanceof EllipticFillet ellipse) {
        return "Ellipse "
            + length(ellipse.axial(), units)
            + " × "
            + length(ellipse.radial(), units);
      }
      ArcFillet arcs = (ArcFillet) shoulder.fillet();
      return arcs.radii().size() > NAMED_ARCS
          ? arcs.radii().size() + " arcs"
          : arcs.radii().stream()
              .map(r -> "R" + length(r, units))
              .collect(Collectors.joining(" + "));
    }
    if (notch instanceof Groove groove) {
      return "Groove R" + length(groove.radius(), units);
    }
    return notch instanceof Undercut cut ? "Undercut R" + length(cut.radius(), units) : "Profile";
  }

  static String source(ScfSource source) {
    return source == ScfSource.DIN743 ? "DIN 743" : Show.capital(source.key());
  }

  private static String length(double mm, UnitSystem units) {
    return Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 4);
  }
}
