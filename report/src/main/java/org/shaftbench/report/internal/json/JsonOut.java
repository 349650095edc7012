package org.shaftbench.report.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Plain;
import org.shaftbench.report.internal.format.Terms;

/**
 * Writes the fields of one JSON object, in the user's units. An infinite number becomes {@code
 * null}; one that is not a number fails the calculation.
 */
public final class JsonOut {
  /** The version of the results' layout. */
  public static final int FORMAT = 1;

  /** All that a double holds, less the noise of converting units. */
  private static final int DIGITS = 15;

  private static final JsonFactory FACTORY = new JsonFactory();

  private final JsonGenerator json;
  private final UnitSystem units;

  private JsonOut(JsonGenerator json, UnitSystem units) {
    this.json = json;
    this.units = units;
  }

  /**
   * One result on one line, without a line feed: {@code format}, {@code units}, then the fields.
   */
  public static String line(UnitSystem units, Consumer<JsonOut> fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      fields.accept(new JsonOut(json, units).put("format", FORMAT).put("units", units.name()));
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return escapeControls(text.toString());
  }

  /** The units of the numbers. */
  public UnitSystem units() {
    return units;
  }

  /**
   * Adds a field: text, a boolean, a number, null, a {@link Quantity}, a {@link Message}, a
   * constant (as {@code end-milled}), or a list or map of these.
   */
  public JsonOut put(String name, @Nullable Object value) {
    return write(
        () -> {
          json.writeFieldName(name);
          value(value);
        });
  }

  /** Adds a value given in the internal unit of its dimension. */
  public JsonOut put(String name, double value, Dimension dimension) {
    return put(name, dimension.of(value));
  }

  /** Adds the field only if there is a value. */
  public JsonOut putIfPresent(String name, @Nullable Object value) {
    return value == null ? this : put(name, value);
  }

  /** Adds a length given in mm. */
  public JsonOut length(String name, double mm) {
    return put(name, mm, Dimension.LENGTH);
  }

  /** Adds a stress given in MPa. */
  public JsonOut stress(String name, double megapascals) {
    return put(name, megapascals, Dimension.STRESS);
  }

  /** Adds JSON that is already spelt, on one line. */
  public JsonOut raw(String name, String spelt) {
    return write(
        () -> {
          json.writeFieldName(name);
          json.writeRawValue(spelt);
        });
  }

  /** Adds an object, whose fields the caller then writes to this same writer. */
  public JsonOut object(String name, Runnable fields) {
    return write(
        () -> {
          json.writeObjectFieldStart(name);
          fields.run();
          json.writeEndObject();
        });
  }

  /** Adds a list with an object for each item, whose fields the caller writes to this writer. */
  public <T> JsonOut objects(String name, Iterable<T> items, Consumer<T> fields) {
    return write(
        () -> {
          json.writeArrayFieldStart(name);
          for (T item : items) {
            json.writeStartObject();
            fields.accept(item);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  /** Adds {@code warnings}, {@code notes} and {@code assumed}, which every result carries. */
  public JsonOut notes(List<Warning> warnings, List<Assumption> assumed) {
    Consumer<Warning> fields = each -> put("code", each.code()).put("message", each.message());
    objects("warnings", Caveats.dataWarnings(warnings), fields);
    objects("notes", Caveats.dataNotes(warnings), fields);
    return assumed(assumed);
  }

  /** Adds {@code assumed} alone. */
  public JsonOut assumed(List<Assumption> assumed) {
    return objects("assumed", assumed, each -> put("key", each.key()).put("value", each.value()));
  }

  private void value(@Nullable Object value) throws IOException {
    if (value == null) {
      json.writeNull();
    } else if (value instanceof Quantity quantity) {
      number(units.fromInternal(quantity.value(), quantity.dimension()));
    } else if (value instanceof Number number) {
      number(number.doubleValue());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Message message) {
      json.writeString(message.in(units));
    } else if (value instanceof Enum<?> constant) {
      json.writeString(Terms.lower(constant));
    } else if (value instanceof List<?> list) {
      json.writeStartArray();
      for (Object item : list) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      map.forEach((key, item) -> put(key.toString(), item));
      json.writeEndObject();
    } else {
      json.writeString(value.toString());
    }
  }

  private void number(double value) throws IOException {
    if (Double.isNaN(value)) {
      throw new CalculationException(
          "The result "
              + json.getOutputContext().pathAsPointer()
              + " is not a number. Check the case for extreme values.");
    }
    if (Double.isInfinite(value)) {
      json.writeNull();
    } else {
      json.writeNumber(Numbers.significant(value, DIGITS));
    }
  }

  /** JSON lets some control characters stand in a string, and a terminal would act on them. */
  private static String escapeControls(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (Plain.isControl(line.charAt(at))) {
        return Plain.of(line);
      }
    }
    return line;
  }

  private JsonOut write(Writing writing) {
    try {
      writing.run();
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private interface Writing {
    void run() throws IOException;
  }
}
