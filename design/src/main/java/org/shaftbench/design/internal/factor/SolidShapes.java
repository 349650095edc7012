package org.shaftbench.design.internal.factor;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Keys;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidField;
import org.shaftbench.mesh.internal.solid.DrilledHole;
import org.shaftbench.mesh.internal.solid.EndMilledSeat;
import org.shaftbench.mesh.internal.solid.SeatSection;
import org.shaftbench.mesh.internal.solid.SledRunnerSeat;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.ScfSource;

/** A case's keyseat or cross hole as the 3D solver takes it, with the defaults that it needs. */
public final class SolidShapes {
  /** The bottom radius that is assumed, in widths. */
  private static final double RADIUS = 0.02;

  /** The length that is assumed, in diameters: that of the longest key that bears evenly. */
  private static final double LENGTH = 1.5;

  /** The cutter's radius that is assumed, in depths. */
  private static final double CUTTER = 5;

  /** An assumed cutter leaves at least this share of the length flat. */
  private static final double FLAT = 0.1;

  /** Relative: a length typed at its limit passes. */
  private static final double ROUNDING = 1e-9;

  private SolidShapes() {}

  /** Whether the notch is of a kind that the 3D solver takes. */
  public static boolean covers(@Nullable Notch notch) {
    return hasKey(notch) || Solvable.of(notch).hole() != null;
  }

  /** Whether it is a keyseat, whose key the model leaves out. */
  public static boolean hasKey(@Nullable Notch notch) {
    return Solvable.of(notch).seat() != null;
  }

  /** Whether the case asks for its notch to be solved in 3D. */
  public static boolean asked(Case input) {
    return input.scf().source() == ScfSource.SOLID && covers(input.notch());
  }

  /** The case with every dimension of a keyseat that is to be solved; any other case as it is. */
  public static Case completed(Case input) {
    Keyseat seat = Solvable.of(input.notch()).seat();
    if (seat == null || !asked(input)) {
      return input;
    }
    Notes notes = input.newNotes();
    return input.toBuilder()
        .notch(completed(seat, notes))
        .notes(notes.warnings(), notes.assumed())
        .build();
  }

  /** The factors of the case's notch; absent unless it asks for them. */
  public static @Nullable SolidFactors factors(Case input, Engine engine) {
    return asked(input) ? engine.solid(of(input), poisson(input)) : null;
  }

  /** The field of the case's notch, on a shaft of diameter 1. */
  public static SolidField field(Case input, Engine engine) {
    return engine.unitSolid(of(input), poisson(input)).field();
  }

  private static double poisson(Case input) {
    return input.material().poisson(new Notes(input.units()));
  }

  /** The case's notch, whose dimensions must be known unless the case asks for 3D. */
  public static SolidNotch of(Case input) {
    Notch notch = completed(input).requireNotch();
    Section section = new Section(notch.nominalDiameter(), notch.bore());
    Solvable kind = Solvable.of(notch);
    try {
      return kind.seat() != null
          ? seat(section, kind.seat())
          : new DrilledHole(section, Objects.requireNonNull(kind.hole()).holeDiameter());
    } catch (BadInput fault) {
      throw fault.under("notch");
    }
  }

  private static SolidNotch seat(Section shaft, Keyseat seat) {
    double depth = Objects.requireNonNull(seat.cut().depth());
    double length = Objects.requireNonNull(seat.length());
    SeatSection section =
        new SeatSection(
            shaft,
            Objects.requireNonNull(seat.cut().width()),
            depth,
            Objects.requireNonNull(seat.radius()),
            seat.count());
    return switch (seat.form()) {
      case END_MILLED -> new EndMilledSeat(section, length);
      case SLED_RUNNER -> {
        double cutter = Objects.requireNonNull(seat.cut().cutterRadius());
        double runOuts = 2 * Math.sqrt(Math.max(0, depth * (2 * cutter - depth)));
        if (length < runOuts * (1 - ROUNDING)) {
          throw new BadInput(
              "length",
              "is {}, but a cutter of radius {} takes {} to run in and out. Give the length over"
                  + " both run-outs, or a smaller cutterRadius.",
              length(length),
              length(cutter),
              length(runOuts));
        }
        yield new SledRunnerSeat(section, Math.max(0, length - runOuts), cutter);
      }
    };
  }

  private static Keyseat completed(Keyseat seat, Notes notes) {
    Keyseat.Cut cut = seat.cut();
    double width = or(cut.width(), "width", () -> standard(seat, "width").width(), notes);
    double depth = or(cut.depth(), "depth", () -> standard(seat, "depth").depth(), notes);
    double length = or(seat.length(), "length", () -> LENGTH * seat.diameter(), notes);
    double radius = or(seat.radius(), "radius", () -> RADIUS * width, notes);
    if (seat.radius() == null) {
      notes.warn(
          "seat-radius",
          "The keyseat's factors rest on its bottom radius, which is not given: {} is assumed. Give"
              + " the least \"radius\" that the drawing allows.",
          length(radius));
    }
    double runOut = (1 - FLAT) * length / 2;
    double fitting = (runOut * runOut + depth * depth) / (2 * depth);
    Double cutter =
        seat.form() == Keyseat.Form.SLED_RUNNER
            ? Double.valueOf(
                or(
                    cut.cutterRadius(),
                    "cutterRadius",
                    () -> Math.max(2 * depth, Math.min(CUTTER * depth, fitting)),
                    notes))
            : null;
    return new Keyseat(
        seat.diameter(),
        radius,
        length,
        seat.count(),
        seat.form(),
        seat.bore(),
        new Keyseat.Cut(width, depth, cutter));
  }

  private static double or(@Nullable Double given, String key, DoubleSupplier usual, Notes notes) {
    return given != null
        ? given
        : notes.assume("notch." + key, length(usual.getAsDouble())).value();
  }

  private static Keys.Seat standard(Keyseat seat, String missing) {
    try {
      return Keys.seat(seat.diameter());
    } catch (BadInput noKey) {
      throw new BadInput(
          "notch." + missing,
          "is missing, and no standard key fits a shaft of {}. Give the seat's width and depth.",
          length(seat.diameter()));
    }
  }
}
