package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;

/** One record of a DXF file: its type, the line that it starts on, and its tags in order. */
record DxfRecord(String type, int line, List<Tag> tags) {
  /** No drawing reaches this far, and squares of it keep their digits. */
  private static final double MAGNITUDE = 1e12;

  private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+([0-9A-Fa-f]{4})");

  /** The records whose tags are kept; of all others only the type matters. */
  private static final Set<String> READ =
      Set.of(
          "SECTION",
          "LAYER",
          "LTYPE",
          "BLOCK",
          "INSERT",
          "LINE",
          "ARC",
          "CIRCLE",
          "ELLIPSE",
          "SPLINE",
          "LWPOLYLINE",
          "POLYLINE",
          "VERTEX");

  /** A group code with its value, and the value's line. */
  record Tag(int code, String value, int line) {
    double number() {
      try {
        double number = Double.parseDouble(value.replace(',', '.'));
        if (Math.abs(number) <= MAGNITUDE) {
          return number;
        }
      } catch (NumberFormatException notNumber) {
        throw noNumber();
      }
      throw noNumber();
    }

    private BadInput noNumber() {
      return new BadInput(
          "line " + line,
          "has {} where group {} needs a number of a drawing's size. Save the DXF file again.",
          Names.quoted(value),
          code);
    }
  }

  /** The records up to the end of the entities. Refuses a file that breaks off before it. */
  static List<DxfRecord> parse(String text) {
    List<DxfRecord> records = new ArrayList<>();
    DxfRecord current = new DxfRecord("", 0, new ArrayList<>());
    Iterator<String> lines = text.lines().iterator();
    int line = 0;
    int kept = 0;
    boolean entities = false;
    while (lines.hasNext()) {
      String code = lines.next().strip();
      line++;
      if ((code.isEmpty() && records.isEmpty()) || !lines.hasNext()) {
        continue;
      }
      Tag tag = new Tag(code(code, line), lines.next().strip(), ++line);
      if (tag.code == 0) {
        entities |= current.type.equals("SECTION") && current.text(2).equalsIgnoreCase("ENTITIES");
        current = new DxfRecord(tag.value.toUpperCase(Locale.ROOT), line, new ArrayList<>());
        records.add(current);
        if (entities && current.type.equals("ENDSEC")) {
          return records;
        }
      } else if (READ.contains(current.type) && tag.code < 999) {
        current.tags.add(tag);
        kept++;
      }
      if (kept + records.size() > CadLimits.VALUES) {
        throw new BadInput(
            "line " + line,
            "passes the limit of {} values. Save the shaft's outline in a file of its own.",
            CadLimits.VALUES);
      }
    }
    throw new BadInput(
        "line " + line,
        "ends the file before its ENTITIES section is complete. Save or copy the DXF file again.");
  }

  private static int code(String text, int line) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException notCode) {
      throw new BadInput(
          "line " + line,
          "has {} where a DXF group code belongs. Save the drawing again as ASCII DXF.",
          Names.quoted(text));
    }
  }

  /** The first value of a group, with its escapes spelt out; empty if there is none. */
  String text(int code) {
    return tags.stream()
        .filter(tag -> tag.code == code)
        .findFirst()
        .map(
            tag ->
                ESCAPE
                    .matcher(tag.value)
                    .replaceAll(
                        hex ->
                            Matcher.quoteReplacement(
                                Character.toString(Integer.parseInt(hex.group(1), 16)))))
        .orElse("");
  }

  List<Double> numbers(int code) {
    return tags.stream().filter(tag -> tag.code == code).map(Tag::number).toList();
  }

  double number(int code, double otherwise) {
    return tags.stream()
        .filter(tag -> tag.code == code)
        .findFirst()
        .map(Tag::number)
        .orElse(otherwise);
  }

  double number(int code) {
    double number = number(code, Double.NaN);
    if (Double.isNaN(number)) {
      throw fault("lacks its group " + code);
    }
    return number;
  }

  Point point(int code) {
    return new Point(number(code), number(code + 10));
  }

  /** Whether one of these bits is set in group 70. */
  boolean flag(int bits) {
    return ((int) number(70, 0) & bits) != 0;
  }

  /** A variable of the header; −1 if it is absent. */
  int variable(String name) {
    for (int i = 0; i + 1 < tags.size(); i++) {
      if (tags.get(i).code == 9 && tags.get(i).value.equalsIgnoreCase(name)) {
        return (int) tags.get(i + 1).number();
      }
    }
    return -1;
  }

  BadInput fault(String problem) {
    return new BadInput("line " + line, "this {} {}. Draw it again, or delete it.", type, problem);
  }
}
