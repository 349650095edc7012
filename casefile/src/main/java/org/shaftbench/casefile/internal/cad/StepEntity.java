package org.shaftbench.casefile.internal.cad;

import java.util.List;
import java.util.Map;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;

/** One instance of a STEP file. A complex one has several types, each with its own attributes. */
final class StepEntity {
  /** No solid reaches this far, and squares of it keep their digits. */
  private static final double MAGNITUDE = 1e12;

  private final StepFile file;
  private final int offset;
  private final Map<String, List<Object>> parts;

  StepEntity(StepFile file, int offset, Map<String, List<Object>> parts) {
    this.file = file;
    this.offset = offset;
    this.parts = parts;
  }

  /** Its type; the first, if it is complex. */
  String type() {
    return parts.keySet().iterator().next();
  }

  boolean is(String type) {
    return parts.containsKey(type);
  }

  /** One type of a complex instance. */
  StepEntity as(String type) {
    return new StepEntity(file, offset, Map.of(type, parts.getOrDefault(type, List.of())));
  }

  /** Whether an optional attribute is there. */
  boolean has(int index) {
    return !value(index).equals("$");
  }

  String text(int index) {
    return value(index).toString();
  }

  boolean flag(int index) {
    return !value(index).equals(".F.");
  }

  double number(int index) {
    return numeric(value(index));
  }

  List<Double> numbers(int index) {
    return list(index).stream().map(this::numeric).toList();
  }

  StepEntity entity(int index) {
    return referred(value(index));
  }

  List<StepEntity> entities(int index) {
    return list(index).stream().map(this::referred).toList();
  }

  BadInput fault(String problem) {
    return file.fault(offset, "this " + Names.shortened(type()) + " " + problem);
  }

  private List<?> list(int index) {
    if (value(index) instanceof List<?> items) {
      return items;
    }
    throw fault("needs a list as its attribute " + (index + 1));
  }

  private double numeric(Object value) {
    if (value instanceof Double number && Math.abs(number) <= MAGNITUDE) {
      return number;
    }
    throw fault(
        "has " + Names.quoted(value.toString()) + " where a number of a part's size belongs");
  }

  private StepEntity referred(Object value) {
    if (value instanceof StepFile.Reference reference) {
      return file.get(reference.id(), offset);
    }
    throw fault("has " + Names.quoted(value.toString()) + " where a reference belongs");
  }

  private Object value(int index) {
    List<Object> values = parts.values().iterator().next();
    if (index >= values.size()) {
      throw fault("lacks its attribute " + (index + 1));
    }
    return values.get(index);
  }
}
