package org.shaftbench.casefile.internal.key;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.DecimalMark;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.casefile.internal.tree.JsonText;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/**
 * One value of a case, to be read as a type. A reader is a function of a value. It throws {@link
 * BadInput} with a place relative to that value (empty for the value itself), and {@link Fields}
 * and {@link #list} add the path on the way out, also to what a record's constructor throws.
 *
 * @param units those of bare numbers
 */
public record Value(Node node, UnitSystem units) {
  /** Anything smaller is the rounding noise of a script, and would only underflow. */
  private static final double NOISE = 1e-30;

  /** Text from a flag or a field, such as {@code 700} or {@code 1 7/16 in}. */
  public static Value typed(String text, UnitSystem units) {
    return new Value(Node.typed(text), units);
  }

  /** Applies a reader; its faults come out under the place and in this value's units. */
  public <T extends @Nullable Object> T read(String place, Function<Value, T> reader) {
    try {
      return reader.apply(this);
    } catch (BadInput fault) {
      throw fault.under(place).in(units);
    }
  }

  /** A finite quantity, in the dimension's internal unit. */
  public double quantity(Dimension dimension) {
    NumberText written = written();
    return written.unit().isEmpty()
        ? units.toInternal(written.value(), dimension)
        : Units.toInternal(written.value(), written.unit(), dimension);
  }

  /** A length in mm. */
  public double length() {
    return quantity(Dimension.LENGTH);
  }

  /** A finite number without a unit. */
  public double number() {
    return quantity(Dimension.NUMBER);
  }

  /** A whole number. */
  public int integer() {
    double number = number();
    if (number != (int) number) {
      throw new BadInput("", "is {}, but must be a whole number. Give one.", number);
    }
    return (int) number;
  }

  /** A string; a number counts as its digits. */
  public String text() {
    if (node instanceof Node.Text || node instanceof Node.Numeral) {
      return node.display();
    }
    throw wrongKind("text", "Put it in quotes.");
  }

  /** True or false, also in quotes or as yes and no. */
  public boolean flag() {
    return switch (Names.fold(node.display())) {
      case "true", "yes", "1" -> true;
      case "false", "no", "0" -> false;
      default -> throw wrongKind("true or false", "Give one of them.");
    };
  }

  /** One of the names, in the spelling given here. */
  public String oneOf(Collection<String> names) {
    String name = Names.find(node.display(), names);
    if (name == null) {
      throw new BadInput(
          "",
          "is {}, which is not known. {}Choose from: {}.",
          Names.quoted(node.display()),
          Names.suggestion(node.display(), names),
          String.join(", ", names));
    }
    return name;
  }

  /** The constant that is named as {@link Names#of} spells it. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    return choice(List.of(type.getEnumConstants()), Names::of);
  }

  /** The option that is named. */
  public <T> T choice(List<T> options, Function<T, String> name) {
    Map<String, T> named = new LinkedHashMap<>();
    for (T option : options) {
      named.put(name.apply(option), option);
    }
    return Objects.requireNonNull(named.get(oneOf(named.keySet())));
  }

  /** A list of at most so many entries. */
  public <T> List<T> list(int limit, Function<Value, T> reader) {
    if (!(node instanceof Node.Items list)) {
      throw wrongKind("a list", "Put its entries in [ ].");
    }
    if (list.items().size() > limit) {
      throw new BadInput(
          "", "has {} entries, but the limit is {}. Give fewer.", list.items().size(), limit);
    }
    List<T> read = new ArrayList<>();
    for (Node item : list.items()) {
      read.add(new Value(item, units).read("[" + read.size() + "]", reader));
    }
    return List.copyOf(read);
  }

  /** An object that has no keys but these. For any other, one that means the same is suggested. */
  public Fields fields(KeyGroup group) {
    List<String> keys = group.names();
    if (!(node instanceof Node.Members object)) {
      throw wrongKind("an object", "Write { } with keys from: " + String.join(", ", keys) + ".");
    }
    for (String key : object.members().keySet()) {
      if (Names.find(key, keys) == null && !Names.same(key, Names.NOTE)) {
        throw new BadInput(
            key.isBlank() ? Names.quoted(key) : Names.shortened(key),
            "is an unknown key. {}The keys here are: {}.",
            Names.suggestion(key, keys),
            String.join(", ", keys));
      }
    }
    return new Fields(object, units);
  }

  /** An object whose keys are not checked yet: to read the {@code type} that decides them. */
  public Fields anyFields() {
    if (node instanceof Node.Members object) {
      return new Fields(object, units);
    }
    throw wrongKind("an object", "Put its keys and values in { }.");
  }

  /** Whether it is an object. */
  public boolean isObject() {
    return node instanceof Node.Members;
  }

  double counted(Map<String, Double> sizes, String remedy) {
    NumberText written = written();
    Double size =
        written.unit().isEmpty() ? Double.valueOf(1) : sizes.get(Names.fold(written.unit()));
    if (size == null) {
      throw new BadInput("", "has the unknown unit {}. {}", Names.quoted(written.unit()), remedy);
    }
    return written.value() * size;
  }

  NumberText written() {
    NumberText written;
    if (node instanceof Node.Numeral numeral && NumberText.isJson(numeral.literal())) {
      written = new NumberText(Double.parseDouble(numeral.literal()), "");
    } else if (node instanceof Node.Text text) {
      written = NumberText.parse(text.text(), DecimalMark.UNKNOWN);
    } else {
      throw wrongKind("a number", "Give one, or a string such as \"12.5 mm\".");
    }
    if (!(Math.abs(written.value()) <= FileLimits.MAGNITUDE)) {
      throw new BadInput(
          "",
          "is {}, but no number may exceed {}. Check the value and its unit.",
          Names.shortened(node.display()),
          FileLimits.MAGNITUDE);
    }
    return Math.abs(written.value()) < NOISE ? new NumberText(0, written.unit()) : written;
  }

  private BadInput wrongKind(String kind, String remedy) {
    return new BadInput(
        "", "is {}, but must be {}. {}", Names.shortened(JsonText.oneLine(node)), kind, remedy);
  }
}
