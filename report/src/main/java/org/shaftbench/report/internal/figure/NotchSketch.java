package org.shaftbench.report.internal.figure;

import java.awt.geom.Rectangle2D;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.report.internal.plot.Palette;

/**
 * The dimensioned drawing of any notch, in two views: the shaft, and a magnified detail or a cross
 * section. They lie side by side in a wide figure, and above each other in a tall one.
 *
 * @param chosen the key, inside the notch, of the dimension that stands out; empty for none
 */
public record NotchSketch(Notch notch, UnitSystem units, String chosen) implements Figure {
  private static final double FOOT = 15;

  /** The drawing with no dimension standing out. */
  public NotchSketch(Notch notch, UnitSystem units) {
    this(notch, units, "");
  }

  /** The same with the dimension of a case key, such as notch.fillet.radii[1], standing out. */
  public NotchSketch highlighting(String key) {
    return new NotchSketch(notch, units, key.replaceFirst("^notch\\.", ""));
  }

  @Override
  public String title() {
    return "Dimensioned drawing of the notch";
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    double tall = height - FOOT;
    boolean beside = width > 1.15 * tall;
    double share = notch instanceof TurnedNotch ? 0.42 : 0.62;
    Rectangle2D first =
        beside
            ? new Rectangle2D.Double(1, 1, share * width - 6, tall - 2)
            : new Rectangle2D.Double(1, 1, width - 2, share * tall - 6);
    Rectangle2D second =
        beside
            ? new Rectangle2D.Double(share * width, 1, (1 - share) * width - 1, tall - 2)
            : new Rectangle2D.Double(1, share * tall, width - 2, (1 - share) * tall - 1);
    Drafting whole = new Drafting(canvas, first, units, chosen);
    Drafting part = new Drafting(canvas, second, units, chosen);
    String note = units == UnitSystem.SI ? "Dimensions in mm. " : "Dimensions in inches. ";
    if (notch instanceof TurnedNotch turned) {
      Outline outline = Outlines.of(turned);
      Window detail = NotchDetail.draw(part, turned, outline);
      ShaftView.turned(whole, turned, outline, detail);
      note += "Those in brackets follow from the others.";
    } else {
      TabulatedViews.draw(whole, part, notch);
      note += "Features without a dimension are schematic.";
    }
    Lettering small = Lettering.SMALL.in(Palette.GREY);
    String brief = note.substring(0, note.indexOf('.') + 1);
    canvas.text(small.width(note) < width - 4 ? note : brief, 2, height - FOOT / 2, small);
  }
}
