package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.casefile.internal.key.CaseKeys.NOTCH;

import java.util.Comparator;
import java.util.List;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchKeys.PointKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.Din509;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.ShaftNotchDraft;

/** Turns a notch into one of another type that keeps its diameters and is valid at once. */
final class NotchTemplates {
  private static final Fields EMPTY = new Fields(Node.EMPTY, UnitSystem.SI);

  private NotchTemplates() {}

  /** The same for the notch or the shaft's step that holds a key. */
  static Notch notch(Document tree, Key<?> key) {
    if (Trees.within(key.name(), NOTCH.name())) {
      return notch(tree);
    }
    int index = Element.at(key.name()).index();
    return ShaftNotchDraft.of(tree, Element.of(Element.Kind.STEP, index))
        .orElseGet(
            () -> {
              double small = StepRows.seat(new ShaftParts(tree).layout(), index);
              return Shoulder.of(small, 1.2 * small, new SingleArc(small / 25));
            });
  }

  /** The notch as it reads; if it does not, a shoulder with whatever diameters do. */
  static Notch notch(Document tree) {
    try {
      Fields alone = EMPTY.choosing(CaseKeys.UNITS, Trees.units(tree)).with(NOTCH, NOTCH.get(tree));
      return CaseReader.read(Document.of(alone.object())).requireNotch();
    } catch (BadInput unreadable) {
      double small = diameter(tree, NotchKeys.SMALL, diameter(tree, NotchKeys.DIAMETER, 50));
      double large = diameter(tree, NotchKeys.LARGE, 0);
      return Shoulder.of(small, large > small ? large : 1.2 * small, new SingleArc(small / 25));
    }
  }

  private static double diameter(Document tree, Key<Double> key, double otherwise) {
    double given = Trees.read(tree, key.in(NOTCH), 0.0);
    return given > 0 ? given : otherwise;
  }

  /** A length in mm, as a bare number of two digits. */
  static Node round(double mm, UnitSystem units) {
    return Node.typed(Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 2));
  }

  static Document retyped(Document tree, NotchType type) {
    UnitSystem units = Trees.units(tree);
    Notch old = notch(tree);
    double small = old.drawnDiameter();
    double large = old.largeDiameter() > small ? old.largeDiameter() : 1.2 * small;
    Node d = written(tree, small, NotchKeys.SMALL, NotchKeys.DIAMETER);
    Node big = written(tree, large, NotchKeys.LARGE);
    Node r = round(Math.min(small / 25, (large - small) / 3), units);
    Fields typed = EMPTY.choosing(NotchKeys.TYPE, type);
    Fields stepped = typed.with(NotchKeys.SMALL, d).with(NotchKeys.LARGE, big);
    Fields plain = typed.with(NotchKeys.DIAMETER, d);
    Fields notch =
        switch (type) {
          case SHOULDER ->
              stepped.with(NotchKeys.FILLET, EMPTY.with(FilletKeys.RADIUS, r).object());
          case GROOVE -> stepped.with(NotchKeys.RADIUS, r);
          case UNDERCUT -> stepped.choosing(NotchKeys.DIN509, din509(small));
          case PROFILE -> {
            Node inside = corner(d).with(PointKeys.RADIUS, r).object();
            yield typed.with(NotchKeys.POINTS, Node.of(List.of(inside, corner(big).object())));
          }
          case CROSS_HOLE -> plain.with(NotchKeys.HOLE, round(small / 8, units));
          case SPLINE -> plain.choosing(NotchKeys.TEETH, Spline.Form.INVOLUTE);
          case KEYSEAT, PRESS_FIT, PLAIN -> plain;
        };
    for (Key<?> kept : List.of(NotchKeys.BORE, CaseKeys.NOTE)) {
      notch = notch.with(kept, kept.in(NOTCH).get(tree));
    }
    return NOTCH.set(tree, notch.object());
  }

  /** A profile's corner at x = 0. */
  static Fields corner(Node diameter) {
    return EMPTY.with(PointKeys.X, 0).with(PointKeys.DIAMETER, diameter);
  }

  /** With a standard size; for an empty one or for form U, with the present size spelt out. */
  static Document withDin509(Document tree, Key<?> owner, String designation) {
    Document bare = Trees.without(tree, owner, NotchKeys.UNDERCUT.keys());
    boolean round = designation.equals(Undercut.Form.U.key());
    if (!designation.isEmpty() && !round) {
      return NotchKeys.DIN509.in(owner).set(bare, Node.of(designation));
    }
    UnitSystem units = Trees.units(tree);
    Notch drawn = notch(tree, owner);
    Fields cut = new Fields(NotchWriter.write(drawn, units), units);
    if (!cut.has(NotchKeys.DEPTH)) {
      cut = new Fields(NotchWriter.write(standard(drawn.drawnDiameter()), units), units);
    }
    if (round) {
      cut =
          cut.without(NotchKeys.WIDTH, NotchKeys.FACE_DEPTH)
              .choosing(NotchKeys.UNDERCUT_FORM, Undercut.Form.U);
    } else if (!cut.has(NotchKeys.WIDTH)) {
      // Four times the depth holds the ramp, and twice the radius both corners.
      double width = 4 * cut.get(NotchKeys.DEPTH) + 2 * cut.get(NotchKeys.RADIUS);
      cut = cut.without(NotchKeys.UNDERCUT_FORM).with(NotchKeys.WIDTH, width);
    }
    for (Key<?> key : NotchKeys.UNDERCUT.keys()) {
      Node value = cut.node(key);
      bare = value == null ? bare : key.in(owner).set(bare, value);
    }
    return bare;
  }

  private static Undercut standard(double seat) {
    Din509 size = Din509.of(din509(seat));
    return new Undercut(seat, 2 * seat, size.radius(), size.depth(), size.width(), 0, 0);
  }

  /** A diameter as it is written under one of the keys, with its tolerance; else as a number. */
  private static Node written(Document tree, double mm, Key<?>... keys) {
    for (Key<?> key : keys) {
      Node node = key.in(NOTCH).get(tree);
      if (node != null) {
        return node;
      }
    }
    return Node.of(Trees.units(tree).fromInternal(mm, Dimension.LENGTH));
  }

  /** The form E with the smallest radius that the standard assigns to the seat. */
  static String din509(double seat) {
    List<Din509> sizes = Din509.sizes(false);
    return sizes.stream()
        .filter(size -> size.suits(seat))
        .min(Comparator.comparingDouble(Din509::radius))
        .orElse(sizes.get(0))
        .designation();
  }
}
