package org.shaftbench.viewer.internal.editor;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.FeatureKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.MassKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Lettering;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.CellText;

/**
 * A piece of lettering on the drawing.
 *
 * @param key the value that it shows, by its path in the case; absent for a name
 * @param missing whether that value is needed, and not there
 */
record Callout(Element element, @Nullable Key<?> key, String text, boolean missing) {
  static final Lettering LETTERING = Lettering.NORMAL.sized(11.5);
  static final double HEIGHT = 14;
  private static final double LONGEST = 150;

  Callout {
    text = LETTERING.fit(text, LONGEST);
  }

  static Callout name(Element element, String text) {
    return new Callout(element, null, text, false);
  }

  /** A value as it is written in the case, after a sign such as Ø. */
  static Callout of(Document tree, Element element, String sign, Key<?> key) {
    String text = CellText.text(key.get(tree));
    return new Callout(element, key, sign + (text.isEmpty() ? "?" : text), text.isEmpty());
  }

  /** A size, which is marked unless it reads. */
  static Callout size(ShaftParts shaft, Element element, String sign, Key<?> key) {
    Callout given = of(shaft.tree(), element, sign, key.in(element.key()));
    return new Callout(element, given.key, given.text, shaft.size(element, key).isEmpty());
  }

  /** The lettering of a step, or of a groove's radius. */
  static List<Callout> radii(ShaftParts shaft, Element element) {
    Document tree = shaft.tree();
    Key<?> owner = element.key();
    if (element.kind() == Kind.FEATURE) {
      return List.of(size(shaft, element, "R", NotchKeys.RADIUS));
    }
    if (SegmentKeys.PROFILE.in(owner).get(tree) != null) {
      return List.of(name(element, "Profile"));
    }
    Key<?> undercut = SegmentKeys.UNDERCUT.in(owner);
    if (undercut.get(tree) != null) {
      Key<?> standard =
          undercut.get(tree) instanceof Node.Members
              ? NotchKeys.DIN509.in(undercut)
              : NotchKeys.DIN509.named(undercut.name());
      return standard.get(tree) != null
          ? List.of(of(tree, element, "", standard))
          : List.of(
              of(tree, element, "R", NotchKeys.RADIUS.in(undercut)),
              of(tree, element, "× ", NotchKeys.DEPTH.in(undercut)));
    }
    return fillet(tree, element, NotchKeys.FILLET.in(owner));
  }

  /** The radii of a fillet, and what else fixes its shape. */
  static List<Callout> fillet(Document tree, Element element, Key<?> fillet) {
    if (fillet.get(tree) != null && !(fillet.get(tree) instanceof Node.Members)) {
      return List.of(of(tree, element, "R", FilletKeys.RADIUS.named(fillet.name())));
    }
    Key<?> ellipse = FilletKeys.ELLIPSE.in(fillet);
    if (ellipse.get(tree) != null) {
      return List.of(
          of(tree, element, "Ellipse ", FilletKeys.AXIAL.in(ellipse)),
          of(tree, element, "× ", FilletKeys.RADIAL.in(ellipse)));
    }
    Key<?> radii = FilletKeys.RADII.in(fillet);
    List<Callout> all = new ArrayList<>();
    for (int arc = 0; arc < Trees.size(tree, radii); arc++) {
      all.add(of(tree, element, "R", radii.entry(arc)));
    }
    if (all.isEmpty()) {
      all.add(of(tree, element, "R", FilletKeys.RADIUS.in(fillet)));
    }
    Stream.of(FilletKeys.HEIGHT, FilletKeys.LENGTH)
        .filter(key -> key.in(fillet).get(tree) != null)
        .forEach(
            key ->
                all.add(
                    of(tree, element, key.is(FilletKeys.HEIGHT) ? "h " : "l ", key.in(fillet))));
    return all;
  }

  /** The lines over a part: its name, and its loads; while it is selected, also its sizes. */
  static List<Callout> over(ShaftParts shaft, Element element, boolean selected) {
    Document tree = shaft.tree();
    List<Callout> lines = new ArrayList<>();
    String label = Trees.text(tree, Shared.LABEL.in(element.key())).strip();
    if (!label.isEmpty()) {
      lines.add(name(element, label));
    }
    boolean idle =
        Stream.of(
                ForceKeys.FX,
                ForceKeys.FY,
                ForceKeys.FZ,
                ForceKeys.MY,
                ForceKeys.MZ,
                ForceKeys.TORQUE,
                GearKeys.POWER)
            .allMatch(key -> Trees.text(tree, key.in(element.key())).matches("0?"));
    BiConsumer<String, Key<?>> value =
        (sign, own) -> {
          Key<?> key = own.in(element.key());
          Node node = key.get(tree);
          Measure measure = key.measure();
          if (node != null && (selected || idle || !node.display().equals("0"))) {
            boolean bare =
                measure != null
                    && measure.dimension() != Dimension.LENGTH
                    && !CellText.text(node).matches(".*\\d ?(?!to |[eE][-+\\d])[\\p{L}\"].*|.*]");
            String unit =
                bare ? " " + Objects.requireNonNull(measure).symbol(Trees.units(tree)) : "";
            lines.add(new Callout(element, key, sign + CellText.text(node) + unit, false));
          }
        };
    Stream.of(ForceKeys.FX, ForceKeys.FY, ForceKeys.FZ, ForceKeys.MY, ForceKeys.MZ)
        .forEach(key -> value.accept(Terms.capital(key.name()) + " ", key));
    value.accept("T ", ForceKeys.TORQUE);
    value.accept("P ", GearKeys.POWER);
    value.accept("Ø", GearKeys.PITCH_DIAMETER);
    if (element.kind() == Kind.MASS) {
      value.accept("", MassKeys.MASS);
    }
    if (selected) {
      value.accept(element.kind() == Kind.FORCE ? "over " : "Length ", FeatureKeys.SPAN);
      value.accept("Width ", NotchKeys.WIDTH);
      value.accept("Depth ", FeatureKeys.DEPTH);
      value.accept("Root Ø", FeatureKeys.ROOT);
      value.accept("Ø", NotchKeys.HOLE);
      value.accept("Hub Ø", HubKeys.OUTER);
    }
    return lines;
  }

  double width() {
    return LETTERING.width(text) + 5;
  }

  /** Its box about a middle. */
  Rectangle2D box(double x, double y) {
    return new Rectangle2D.Double(x - width() / 2, y - HEIGHT / 2, width(), HEIGHT);
  }
}
