package org.shaftbench.report.internal.figure;

import java.awt.geom.Rectangle2D;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.NotchVisitor;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;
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
    String note =
        (units == UnitSystem.SI ? "Dimensions in mm. " : "Dimensions in inches. ")
            + notch.accept(new Views(canvas, width, height - FOOT));
    Lettering small = Lettering.SMALL.in(Palette.GREY);
    String brief = note.substring(0, note.indexOf('.') + 1);
    canvas.text(small.width(note) < width - 4 ? note : brief, 2, height - FOOT / 2, small);
  }

  /** Draws the two views of each kind, and says how to read them. */
  private final class Views implements NotchVisitor<String> {
    /** The share of the room that the first view takes. */
    private static final double TURNED = 0.42;

    private static final double SEATED = 0.5;

    private static final double TABULATED = 0.62;

    private final Canvas canvas;
    private final double width;
    private final double tall;

    Views(Canvas canvas, double width, double tall) {
      this.canvas = canvas;
      this.width = width;
      this.tall = tall;
    }

    @Override
    public String shoulder(Shoulder shoulder) {
      return turned(
          shoulder,
          NotchDetail::of,
          (view, outline) -> view.diameters(outline.start(), outline.end()));
    }

    @Override
    public String groove(Groove groove) {
      Point root = new Point(0, groove.nominalDiameter() / 2);
      return turned(
          groove, NotchDetail::of, (view, outline) -> view.diameters(root, outline.end()));
    }

    @Override
    public String undercut(Undercut undercut) {
      return turned(
          undercut,
          NotchDetail::of,
          (view, outline) -> view.diameters(outline.start(), outline.end()));
    }

    @Override
    public String profile(Profile profile) {
      return turned(profile, NotchDetail::of, (view, outline) -> view.extremes(profile, outline));
    }

    @Override
    public String keyseat(Keyseat seat) {
      return tabulated(views -> views.keyseat(seat));
    }

    @Override
    public String crossHole(CrossHole hole) {
      return tabulated(views -> views.crossHole(hole));
    }

    @Override
    public String pressFit(PressFit fit) {
      return tabulated(TabulatedViews::pressFit);
    }

    @Override
    public String spline(Spline spline) {
      return tabulated(TabulatedViews::spline);
    }

    @Override
    public String plain(PlainSection section) {
      return tabulated(TabulatedViews::plain);
    }

    private <N extends TurnedNotch> String turned(
        N turned, Magnifier<N> detail, BiConsumer<ShaftView, Outline> diameters) {
      Outline outline = Outlines.of(turned);
      Drafting close = second(turned.hub() == null ? TURNED : SEATED);
      Window magnified = detail.draw(close, turned, outline);
      ShaftView shaft =
          ShaftView.round(first(turned.hub() == null ? TURNED : SEATED), turned, outline);
      diameters.accept(shaft, outline);
      shaft.bore(outline.inner().isEmpty() ? turned.bore() : 0);
      shaft.circle(magnified);
      return "Those in brackets follow from the others.";
    }

    private String tabulated(Consumer<TabulatedViews> kind) {
      kind.accept(new TabulatedViews(first(TABULATED), second(TABULATED), notch));
      return "Features without a dimension are schematic.";
    }

    private Drafting first(double share) {
      return beside()
          ? view(1, 1, share * width - 6, tall - 2)
          : view(1, 1, width - 2, share * tall - 6);
    }

    private Drafting second(double share) {
      return beside()
          ? view(share * width, 1, (1 - share) * width - 1, tall - 2)
          : view(1, share * tall, width - 2, (1 - share) * tall - 1);
    }

    private boolean beside() {
      return width > 1.15 * tall;
    }

    private Drafting view(double x, double y, double wide, double high) {
      return new Drafting(canvas, new Rectangle2D.Double(x, y, wide, high), units, chosen);
    }
  }

  private interface Magnifier<N> {
    Window draw(Drafting drafting, N notch, Outline outline);
  }
}
