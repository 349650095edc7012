package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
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
    Undercut.Form form = fields.optional(NotchKeys.UNDERCUT_FORM);
    if (form == Undercut.Form.U) {
      for (Key<?> key : List.of(NotchKeys.DIN509, NotchKeys.WIDTH, NotchKeys.FACE_DEPTH)) {
        if (fields.has(key)) {
          throw key.fault(
              "does not belong to form U, which has only a \"radius\" and a \"depth\". Remove it.");
        }
      }
      return Undercut.roundBottomed(
          small, large, fields.get(NotchKeys.RADIUS), fields.get(NotchKeys.DEPTH), bore);
    }
    Undercut undercut = ramped(fields, small, large, bore);
    if (form != null && form != undercut.form()) {
      throw NotchKeys.UNDERCUT_FORM.fault(
          "is {}, but the dimensions are those of form {}: only F has a \"faceDepth\". Correct or remove it.",
          form,
          undercut.form());
    }
    return undercut;
  }

  private static Undercut ramped(Fields fields, double small, double large, double bore) {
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
