package org.shaftbench.viewer.internal.inputs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.Din509;
import org.shaftbench.casefile.internal.text.Names;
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
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.viewer.internal.document.Trees;

/** Turns a notch into one of another type that keeps its diameters and is valid at once. */
final class NotchTemplates {
  private static final List<String> UNDERCUT =
      List.of("din509", "radius", "depth", "width", "faceDepth");

  private NotchTemplates() {}

  static Optional<NotchType> type(Document tree) {
    String name = Trees.text(tree, "notch.type");
    return Arrays.stream(NotchType.values())
        .filter(type -> Names.same(type.key(), name))
        .findFirst();
  }

  /** The notch as it reads; if it does not, a shoulder with whatever diameters do. */
  static Notch notch(Document tree) {
    UnitSystem units = Trees.units(tree);
    Node node = tree.get("notch");
    try {
      Node alone =
          Node.EMPTY
              .with("units", Node.of(units.name()))
              .with("notch", node == null ? Node.EMPTY : node);
      return CaseReader.read(Document.of(alone)).requireNotch();
    } catch (BadInput unreadable) {
      double small = diameter(tree, "smallDiameter", diameter(tree, "diameter", 50));
      double large = diameter(tree, "largeDiameter", 0);
      return Shoulder.of(small, large > small ? large : 1.2 * small, new SingleArc(small / 25));
    }
  }

  private static double diameter(Document tree, String key, double otherwise) {
    double given = Trees.length(tree, "notch." + key, Trees.units(tree)).orElse(0);
    return given > 0 ? Trees.units(tree).toInternal(given, Dimension.LENGTH) : otherwise;
  }

  /** A length in mm, as a bare number of two digits. */
  static Node round(double mm, UnitSystem units) {
    return Node.typed(Numbers.significant(units.fromInternal(mm, Dimension.LENGTH), 2));
  }

  static Document retyped(Document tree, String key) {
    UnitSystem units = Trees.units(tree);
    Notch old = notch(tree);
    double small = old instanceof Undercut cut ? cut.smallDiameter() : old.nominalDiameter();
    double large = old.largeDiameter() > small ? old.largeDiameter() : 1.2 * small;
    Node d = written(tree, small, "smallDiameter", "diameter");
    Node big = written(tree, large, "largeDiameter");
    double radius = Math.min(small / 25, (large - small) / 3);
    Node r = round(radius, units);
    Node.Members stepped =
        Node.EMPTY.with("type", Node.of(key)).with("smallDiameter", d).with("largeDiameter", big);
    Node.Members plain = Node.EMPTY.with("type", Node.of(key)).with("diameter", d);
    Node.Members notch =
        switch (key) {
          case "shoulder" -> stepped.with("fillet", Node.EMPTY.with("radius", r));
          case "groove" -> stepped.with("radius", r);
          case "undercut" -> stepped.with("din509", Node.of(din509(small)));
          case "profile" -> profile(d, big, r);
          case "crossHole" -> plain.with("holeDiameter", round(small / 8, units));
          case "spline" -> plain.with("form", Node.of("involute"));
          default -> plain;
        };
    for (String kept : List.of("bore", "note")) {
      Node value = tree.get("notch." + kept);
      notch = value == null ? notch : notch.with(kept, value);
    }
    return tree.with("notch", notch);
  }

  /** With a standard size, or for an empty one, with the present size spelt out. */
  static Document withDin509(Document tree, String designation) {
    Document bare = Trees.without(tree, "notch", UNDERCUT);
    if (!designation.isEmpty()) {
      return bare.with("notch.din509", Node.of(designation));
    }
    Node.Members spelt = NotchWriter.write(notch(tree), Trees.units(tree));
    for (String key : UNDERCUT) {
      Node value = spelt.get(key);
      bare = value == null ? bare : bare.with("notch." + key, value);
    }
    return bare;
  }

  /**
   * A diameter as the user wrote it under one of the keys, with its tolerance; else as a number.
   */
  private static Node written(Document tree, double mm, String... keys) {
    for (String key : keys) {
      Node node = tree.get("notch." + key);
      if (node != null) {
        return node;
      }
    }
    return Node.of(Trees.units(tree).fromInternal(mm, Dimension.LENGTH));
  }

  /** The form E with the smallest radius that the standard assigns to the seat. */
  private static String din509(double seat) {
    List<Din509> sizes = Din509.sizes(false);
    return sizes.stream()
        .filter(size -> size.suits(seat))
        .min(Comparator.comparingDouble(Din509::radius))
        .orElse(sizes.get(0))
        .designation();
  }

  private static Node.Members profile(Node small, Node large, Node radius) {
    Node.Members corner = Node.EMPTY.with("x", Node.of(0));
    return Node.EMPTY
        .with("type", Node.of("profile"))
        .with(
            "points",
            Node.of(
                List.of(
                    corner.with("diameter", small).with("radius", radius),
                    corner.with("diameter", large))));
  }
}
