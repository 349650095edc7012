package org.shaftbench.casefile.internal.read;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.load.LoadRange;

/** Turns a load that is written for a unit of length, such as -2 kN/m, into the whole load. */
final class SpreadLoads {
  private static final int DIGITS = 15;

  private SpreadLoads() {}

  /** One of a force's loads, each of whose numbers may be for a unit of the force's length. */
  static LoadRange read(Fields force, Key<LoadRange> key) {
    Dimension dimension = Objects.requireNonNull(key.measure()).dimension();
    double length = force.get(ForceKeys.SPREAD);
    return force.optional(
        key, load -> key.kind().read(whole(load, dimension, length)), LoadRange.ZERO);
  }

  private static Value whole(Value load, Dimension dimension, double length) {
    if (!(load.node() instanceof Node.Members range)) {
      return new Value(number(load.node(), dimension, length), load.units());
    }
    Map<String, Node> parts = new LinkedHashMap<>(range.members());
    parts.replaceAll(
        (name, part) ->
            Names.same(name, Names.NOTE)
                ? part
                : new Value(part, load.units())
                    .read(Names.shortened(name), each -> number(part, dimension, length)));
    return new Value(new Node.Members(parts), load.units());
  }

  private static Node number(Node node, Dimension dimension, double length) {
    if (!(node instanceof Node.Text text)
        || !text.text().contains("/")
        || text.text().contains("+/-")) {
      return node;
    }
    NumberText written = NumberText.parse(text.text(), DecimalMark.UNKNOWN);
    Double per = Units.perLength(written.unit(), dimension);
    double whole = per == null ? Double.NaN : written.value() * length / per;
    if (!Double.isFinite(whole)) {
      return node;
    }
    if (length == 0) {
      throw new BadInput(
          "",
          "is {}, a load for each unit of length. Give the force's \"length\", or the whole load.",
          Names.quoted(text.text()));
    }
    return Node.of(
        Numbers.significant(whole, DIGITS)
            + " "
            + written.unit().substring(0, written.unit().lastIndexOf('/')));
  }
}
