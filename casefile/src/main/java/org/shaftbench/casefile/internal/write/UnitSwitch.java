package org.shaftbench.casefile.internal.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.KeyPlace;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.HistoryFiles;
import org.shaftbench.casefile.internal.read.Tolerances;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;

/** Writes a case in the other system of units. The case need not be valid. */
public final class UnitSwitch {
  private final UnitSystem from;
  private final UnitSystem to;

  private UnitSwitch(UnitSystem from, UnitSystem to) {
    this.from = from;
    this.to = to;
  }

  /**
   * The same design with {@code units} set and its bare numbers converted. A string without a unit
   * gets the old one. Files that the case names are written into it, since their bare numbers would
   * change their meaning too.
   */
  public static Document to(UnitSystem units, Document document) {
    UnitSystem old = CaseReader.units(document);
    if (old == units) {
      return document;
    }
    Node root = HistoryFiles.withUnitsStated(CaseReader.inlined(document)).root();
    return document
        .withRoot(new UnitSwitch(old, units).converted(root, KeyPlace.ROOT))
        .with(CaseKeys.UNITS.name(), Node.of(units.name()));
  }

  private Node converted(Node node, KeyPlace place) {
    if (node instanceof Node.Members object) {
      Map<String, Node> members = new LinkedHashMap<>(object.members());
      members.replaceAll((key, member) -> converted(member, place.inner(key)));
      return new Node.Members(members);
    }
    if (node instanceof Node.Items list) {
      KeyPlace entry = place.inner("0");
      List<Node> items = new ArrayList<>(list.items());
      items.replaceAll(item -> converted(item, entry));
      return Node.of(items);
    }
    Dimension dimension = place.dimension();
    return dimension == null || from.symbol(dimension).equals(to.symbol(dimension))
        ? node
        : quantity(node, dimension);
  }

  private Node quantity(Node node, Dimension dimension) {
    if (node instanceof Node.Numeral numeral) {
      double value = from.toInternal(Double.parseDouble(numeral.literal()), dimension);
      return Double.isFinite(value) ? Node.of(rounded(to.fromInternal(value, dimension))) : node;
    }
    if (!(node instanceof Node.Text text)) {
      return node;
    }
    Node stated = Node.of(Tolerances.withUnit(text.text(), from.symbol(dimension)));
    return stated.display().length() > FileLimits.QUANTITY_LENGTH ? node : stated;
  }

  /** Takes a short figure where one lies within the noise of a switch there and back. */
  private static double rounded(double value) {
    double shorter = Double.parseDouble(Numbers.significant(value, 9));
    return Math.abs(shorter - value) <= 1e-11 * Math.abs(value) ? shorter : value;
  }
}
