package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.Undercut;

/** Reads an undercut's own dimensions, or its DIN 509 designation. */
public final class UndercutReader {
  static final List<String> KEYS = List.of("din509", "radius", "depth", "width", "faceDepth");

  private UndercutReader() {}

  /** The value of a segment's {@code undercut} key: an object, or a designation alone. */
  public static Undercut at(Value value, double small, double large, double bore) {
    Fields fields =
        value.isObject()
            ? value.fields(KEYS)
            : new Fields(Node.EMPTY.with("din509", value.node()), value.units());
    return read(fields, small, large, bore);
  }

  static Undercut read(Fields fields, double small, double large, double bore) {
    if (!fields.has("din509")) {
      return new Undercut(
          small,
          large,
          fields.length("radius"),
          fields.length("depth"),
          fields.length("width"),
          fields.length("faceDepth", 0),
          bore);
    }
    for (String dimension : KEYS.subList(1, KEYS.size())) {
      fields.notBoth("din509", dimension);
    }
    Din509 size = fields.required("din509", value -> Din509.of(value.text()));
    try {
      return new Undercut(
          small, large, size.radius(), size.depth(), size.width(), size.faceDepth(), bore);
    } catch (BadInput fault) {
      throw KEYS.contains(fault.place()) ? fault.under("din509") : fault;
    }
  }
}
