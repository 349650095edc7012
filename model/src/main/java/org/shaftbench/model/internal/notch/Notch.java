package org.shaftbench.model.internal.notch;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A place on a shaft whose stress is to be checked. Lengths are in mm, angles in degrees. */
public sealed interface Notch permits TurnedNotch, ConnectionNotch, PlainSection {
  /** Its kind in words: "cross hole". */
  String name();

  /** The outer diameter of the section on which nominal stress is taken. */
  double nominalDiameter();

  /** The largest outer diameter. */
  double largeDiameter();

  /** The diameter of the through hole; 0 if solid. */
  double bore();

  /** Whether it has a bore anywhere, if not in its nominal section. */
  default boolean hollow() {
    return bore() > 0;
  }

  /** The diameter by which a drawing names it: an undercut's seat, else the nominal one. */
  default double drawnDiameter() {
    return nominalDiameter();
  }

  /** The hub that sits at it, where that is a body of its own. */
  default @Nullable ShrunkHub hub() {
    return null;
  }

  /** The same notch with another hub, or with none. One that takes no hub stays as it is. */
  default Notch withHub(@Nullable ShrunkHub other) {
    return this;
  }

  /** Whether it passes a hub's torque by its shape, as a key or a spline does. */
  default boolean takesTorque() {
    return false;
  }

  /** The notch with its lengths changed. A U-groove stays one. Refuses what is then no notch. */
  Notch withLengths(LengthChange change);

  /** The same shape with every length multiplied by the factor. */
  default Notch scaled(double factor) {
    return withLengths((key, length) -> length * factor);
  }

  /** The notch as a body of revolution; empty for a connection or a plain section. */
  default Optional<TurnedNotch> turned() {
    return byFamily(Optional::of, connection -> Optional.empty(), Optional::empty);
  }

  /** Whether it is a plain section, and no notch. */
  default boolean isPlain() {
    return byFamily(turned -> false, connection -> false, () -> true);
  }

  /** The visitor's choice for this kind. */
  <R> R accept(NotchVisitor<R> visitor);

  /** A choice for each family, where all kinds of one are treated alike. */
  <R> R byFamily(
      Function<TurnedNotch, R> turned, Function<ConnectionNotch, R> connection, Supplier<R> plain);
}
