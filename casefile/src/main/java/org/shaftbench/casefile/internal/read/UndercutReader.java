package org.shaftbench.casefile.internal.read;

import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.Undercut;

/** Reads an undercut's own dimensions, or its DIN 509 designation. */
final class UndercutReader {

  private UndercutReader() {}

  /** The value of a segment's {@code undercut} key: an object, or a designation alone. */
  static Undercut at(Value value, double small, double large, double bore) {
    Fields fields =
        value.isObject()
            ? value.fields(NotchKeys.UNDERCUT)
            : new Fields(Node.EMPTY, value.units()).with(NotchKeys.DIN509, value.node());
    return read(fields, small, large, bore);
  }

  static Undercut read(Fields fields, double small, double large, double bore) {
    if (!fields.has(NotchKeys.DIN509)) {
      return new Undercut(
          small,
          large,
          fields.get(NotchKeys.RADIUS),
          fields.get(NotchKeys.DEPTH),
          fields.get(NotchKeys.WIDTH),
          fields.get(NotchKeys.FACE_DEPTH),
          bore);
    }
    fields.notBoth(
        NotchKeys.DIN509, NotchKeys.RADIUS, NotchKeys.DEPTH, NotchKeys.WIDTH, NotchKeys.FACE_DEPTH);
    Din509 size = fields.required(NotchKeys.DIN509, value -> Din509.of(value.text()));
    try {
      return new Undercut(
          small, large, size.radius(), size.depth(), size.width(), size.faceDepth(), bore);
    } catch (BadInput fault) {
      boolean own = NotchKeys.UNDERCUT.names().contains(fault.place());
      throw own ? fault.under(NotchKeys.DIN509.name()) : fault;
    }
  }
}
