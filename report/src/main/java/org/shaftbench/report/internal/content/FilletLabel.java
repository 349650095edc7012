package org.shaftbench.report.internal.content;

import java.util.List;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.FilletVisitor;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/**
 * A fillet in the few words that a table's cell has room for.
 *
 * @param elliptic whether its pieces have two semi-axes in place of a radius
 */
public record FilletLabel(String text, boolean elliptic) {
  private static final int DIGITS = 5;
  private static final int LISTED_RADII = 3;

  /** The label, with lengths in these units. */
  public static FilletLabel of(Fillet fillet, UnitSystem units) {
    return fillet.accept(new Kinds(units));
  }

  private record Kinds(UnitSystem units) implements FilletVisitor<FilletLabel> {
    @Override
    public FilletLabel singleArc(SingleArc arc) {
      return arcs(arc);
    }

    @Override
    public FilletLabel twoArcs(TwoArcs arcs) {
      return arcs(arcs);
    }

    @Override
    public FilletLabel arcChain(ArcChain chain) {
      return arcs(chain);
    }

    @Override
    public FilletLabel ellipse(EllipticFillet ellipse) {
      return new FilletLabel(
          "Ellipse " + bare(ellipse.axial()) + " × " + bare(ellipse.radial()), true);
    }

    private FilletLabel arcs(ArcFillet fillet) {
      List<String> radii = fillet.radii().stream().map(radius -> "R" + bare(radius)).toList();
      String many = radii.size() + " arcs up to R" + bare(fillet.largestRadius());
      return new FilletLabel(
          radii.size() <= LISTED_RADII ? String.join(" + ", radii) : many, false);
    }

    private String bare(double mm) {
      return Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), DIGITS);
    }
  }
}
