package org.shaftbench.casefile.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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
    try (InputStream table =
        Objects.requireNonNull(Din509.class.getResourceAsStream("din509-undercuts.csv"))) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              cells ->
                  new Din509(
                      Double.parseDouble(cells[0]),
                      Double.parseDouble(cells[1]),
                      Double.parseDouble(cells[2]),
                      Double.parseDouble(cells[3]),
                      Double.parseDouble(cells[4]),
                      cells[5].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(cells[5])))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
