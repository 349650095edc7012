package org.shaftbench.casefile.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;

/**
 * A standard size of undercut, in mm.
 *
 * @param faceDepth 0 for form E
 * @param seatOver the size is meant for seats above this diameter
 * @param seatUpTo and up to this one, which may be infinite
 */
public record Din509(
    double radius, double depth, double width, double faceDepth, double seatOver, double seatUpTo) {
  private static final String NUMBER = "(\\d{0,3}[.,]?\\d{1,3})";
  private static final Pattern DESIGNATION =
      Pattern.compile("(?:din509)?(?:form)?([a-z])" + NUMBER + "[x×*]" + NUMBER + "(?:mm)?");
  private static final List<Din509> FORM_F = load();

  /** The sizes of form E, or of form F. */
  public static List<Din509> sizes(boolean formF) {
    return FORM_F.stream().map(size -> formF ? size : size.formE()).toList();
  }

  /** Reads a designation such as {@code E 0.8x0.3} or {@code DIN 509 - F 0,8 × 0,3}. */
  public static Din509 of(String designation) {
    Matcher parts = DESIGNATION.matcher(Names.fold(NumberText.plain(designation)));
    if (!parts.matches() || !"ef".contains(parts.group(1))) {
      throw new BadInput(
          "",
          "is {}, which names no undercut of form E or F. Write form, radius and depth like"
              + " \"E 0.8x0.3\", or draw another form as a profile.",
          Names.quoted(designation));
    }
    double radius = Double.parseDouble(parts.group(2).replace(',', '.'));
    double depth = Double.parseDouble(parts.group(3).replace(',', '.'));
    List<Din509> sizes = sizes(parts.group(1).equals("f"));
    for (Din509 size : sizes) {
      if (size.radius == radius && size.depth == depth) {
        return size;
      }
    }
    throw new BadInput(
        "",
        "is {}, which is not a standard size. Give radius, depth and width, or choose from: {}.",
        Names.quoted(designation),
        sizes.stream().map(Din509::designation).collect(Collectors.joining(", ")));
  }

  /** Whether the standard assigns this size to a seat of that diameter. */
  public boolean suits(double seat) {
    return seat > seatOver && seat <= seatUpTo;
  }

  private Din509 formE() {
    return new Din509(radius, depth, width, 0, seatOver, seatUpTo);
  }

  /** As a case file spells it. */
  public String designation() {
    return (faceDepth > 0 ? "F " : "E ")
        + Numbers.significant(radius, 3)
        + "x"
        + Numbers.significant(depth, 3);
  }

  private static List<Din509> load() {
    List<Din509> sizes = new ArrayList<>();
    for (ResourceTable.Row row : new ResourceTable(Din509.class, "din509-undercuts.csv").rows()) {
      sizes.add(
          new Din509(
              row.number("radius_mm"),
              row.number("depth_mm"),
              row.number("width_mm"),
              row.number("form_f_face_depth_mm"),
              row.number("seat_over_mm"),
              row.number("seat_up_to_mm")));
    }
    return List.copyOf(sizes);
  }
}
