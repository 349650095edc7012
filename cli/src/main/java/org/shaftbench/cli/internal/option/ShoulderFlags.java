package org.shaftbench.cli.internal.option;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import picocli.CommandLine.Option;

/** The flags that describe a notch without a case file. */
public final class ShoulderFlags {
  @Option(
      names = {"-d", "--small-diameter"},
      paramLabel = "LENGTH",
      order = 1,
      description = "The small diameter, as in 700 or '1 7/16 in'.")
  @Nullable String small;

  @Option(
      names = {"-D", "--large-diameter"},
      paramLabel = "LENGTH",
      order = 2,
      description = "The large diameter.")
  @Nullable String large;

  @Option(
      names = {"-r", "--radius"},
      paramLabel = "R[,R...]",
      order = 3,
      description = "The fillet's radius, or its radii from the cylinder to the face.")
  @Nullable String radii;

  @Option(
      names = "--height",
      paramLabel = "LENGTH",
      order = 4,
      description = "How high a fillet of two radii meets the face.")
  @Nullable String height;

  @Option(
      names = "--length",
      paramLabel = "LENGTH",
      order = 5,
      description = "Its length along the axis, in place of --height.")
  @Nullable String length;

  @Option(
      names = "--join-angles",
      paramLabel = "A[,A...]",
      order = 6,
      description = "The slopes in degrees at which the radii hand over, in place of --height.")
  @Nullable String joinAngles;

  @Option(
      names = "--face-angle",
      paramLabel = "DEGREES",
      order = 7,
      description = "The face's angle to the axis. Default: 90.")
  @Nullable String faceAngle;

  @Option(
      names = "--bore",
      paramLabel = "LENGTH",
      order = 8,
      description = "The diameter of a through hole.")
  @Nullable String bore;

  @Option(names = "--groove", order = 9, description = "A U-groove in place of a shoulder.")
  boolean groove;

  public boolean given() {
    return groove
        || Stream.of(small, large, radii, height, length, joinAngles, faceAngle, bore)
            .anyMatch(Objects::nonNull);
  }

  /** The case that the flags spell. */
  public Document document(UnitSystem units) {
    if (small == null || large == null || radii == null) {
      String missing = small == null ? "-d" : large == null ? "-D" : "-r";
      throw new BadInput(missing, "is missing. Give -d, -D and -r, as in -d 50 -D 60 -r 2.");
    }
    boolean compound = radii.contains(",");
    if (compound) {
      requireJoins();
    }
    Fields empty = new Fields(Node.EMPTY, units);
    Node radius = compound ? null : typed(radii);
    Fields fillet =
        empty
            .with(FilletKeys.RADIUS, groove ? null : radius)
            .with(FilletKeys.RADII, compound ? list(radii) : null)
            .with(FilletKeys.JOINS, joinAngles == null ? null : list(joinAngles))
            .with(FilletKeys.HEIGHT, typed(height))
            .with(FilletKeys.LENGTH, typed(length));
    Fields notch =
        empty
            .choosing(NotchKeys.TYPE, groove ? NotchType.GROOVE : NotchType.SHOULDER)
            .with(NotchKeys.SMALL, typed(small))
            .with(NotchKeys.LARGE, typed(large))
            .with(NotchKeys.RADIUS, groove ? radius : null)
            .with(NotchKeys.FILLET, fillet.object().members().isEmpty() ? null : fillet.object())
            .with(NotchKeys.FACE_ANGLE, typed(faceAngle))
            .with(NotchKeys.BORE, typed(bore));
    return Document.of(
        empty.choosing(CaseKeys.UNITS, units).with(CaseKeys.NOTCH, notch.object()).object());
  }

  private void requireJoins() {
    if (groove) {
      throw new BadInput("-r", "lists several radii, but a groove has one. Give it, as in 2.5.");
    }
    if (height == null && length == null && joinAngles == null) {
      throw new BadInput(
          "-r",
          "lists several radii, which needs --height, --length or --join-angles. For one radius,"
              + " write a decimal point, as in 2.5.");
    }
  }

  /** The fault with the flag named beside the key that it sets. */
  public static InputException naming(BadInput fault) {
    Map<String, String> flags =
        Map.of(
            NotchKeys.SMALL.name(), "-d",
            NotchKeys.LARGE.name(), "-D",
            NotchKeys.RADIUS.name(), "-r",
            FilletKeys.RADII.name(), "-r",
            FilletKeys.HEIGHT.name(), "--height",
            FilletKeys.LENGTH.name(), "--length",
            FilletKeys.JOINS.name(), "--join-angles",
            NotchKeys.FACE_ANGLE.name(), "--face-angle",
            NotchKeys.BORE.name(), "--bore");
    String flag = flags.get(fault.place().replaceAll(".*\\.|\\[.*", ""));
    return flag == null ? fault : LocatedBadInput.byFlag(flag, fault);
  }

  private static Node list(String values) {
    List<Node> items = Arrays.stream(values.split(",", -1)).map(Node::typed).toList();
    return Node.of(items);
  }

  private static @Nullable Node typed(@Nullable String value) {
    return value == null ? null : Node.typed(value);
  }
}
