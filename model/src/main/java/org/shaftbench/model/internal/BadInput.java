package org.shaftbench.model.internal;

import org.shaftbench.model.InputException;

/**
 * Bad input. A value names its own key as the place; each reader above it adds its part of the path
 * with {@link #under}, and the job sets the case's units with {@link #in}.
 */
public final class BadInput extends InputException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final transient Message problem;
  private final UnitSystem units;

  /** The template and its values are a {@link Message} that gives value, limit and remedy. */
  public BadInput(String place, String template, Object... values) {
    this(place, Message.of(template, values), UnitSystem.SI);
  }

  private BadInput(String place, Message problem, UnitSystem units) {
    this.place = place;
    this.problem = problem;
    this.units = units;
  }

  /** The same fault, with its place inside the given one. */
  public BadInput under(String parent) {
    boolean joined = parent.isEmpty() || place.isEmpty() || place.startsWith("[");
    return at(parent + (joined ? "" : ".") + place);
  }

  /** The same fault at another place. */
  public BadInput at(String otherPlace) {
    return new BadInput(otherPlace, problem, units);
  }

  /** The same fault, with its values shown in the given units. */
  public BadInput in(UnitSystem otherUnits) {
    return new BadInput(place, problem, otherUnits);
  }

  @Override
  public String place() {
    return place;
  }

  /** The cause and remedy, without the place. */
  public String problem() {
    return problem.in(units);
  }

  @Override
  public String getMessage() {
    return place.isEmpty() ? problem() : place + ": " + problem();
  }
}
