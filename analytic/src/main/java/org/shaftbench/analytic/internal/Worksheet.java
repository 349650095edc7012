package org.shaftbench.analytic.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Step;

/** Takes down the steps of a calculation as it goes, beside its warnings and defaults. */
public final class Worksheet {
  /** The source of a value that the user gave. */
  public static final String GIVEN = "given in the case";

  private static final Message NO_VALUES = Message.of("");

  private final Notes notes;
  private final List<Step> steps = new ArrayList<>();

  /** Warnings and defaults will go to these notes. */
  public Worksheet(Notes notes) {
    this.notes = notes;
  }

  /** A sheet whose steps are thrown away, but whose warnings and defaults are kept. */
  public Worksheet margin() {
    return new Worksheet(notes);
  }

  /** This sheet if what follows matters to the result, else one that is thrown away whole. */
  public Worksheet onlyIf(boolean matters) {
    return matters ? this : new Worksheet(new Notes(notes.units()));
  }

  /** The warnings and defaults. */
  public Notes notes() {
    return notes;
  }

  /** The steps so far. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Begins a step, which is taken down when it is given its result. */
  public Line step(String key, String name, String symbol) {
    return new Line(key, name, symbol);
  }

  /** Begins a step that each load has. */
  public Line step(String key, String name, String symbol, Load load) {
    return new Line(
        key + LoadNames.title(load),
        name + ", " + LoadNames.key(load),
        symbol + "," + LoadNames.index(load));
  }

  /** A step on its way to the sheet. */
  public final class Line {
    private final String key;
    private final String name;
    private final String symbol;
    private String formula = "";
    private Message values = NO_VALUES;
    private @Nullable String metricFormula;
    private @Nullable Message metricValues;
    private double metricScale = 1;
    private String metricName;

    private Line(String key, String name, String symbol) {
      this.key = key;
      this.name = name;
      metricName = name;
      this.symbol = symbol;
    }

    /** Sets the formula. */
    public Line formula(String rightHandSide) {
      formula = rightHandSide;
      return this;
    }

    /** Sets the values that are put in, as a {@link Message}. */
    public Line with(String template, Object... inputs) {
      values = Message.of(template, inputs);
      return this;
    }

    /** Sets what an SI case shows of a fit in US units: the formula converted, and its values. */
    public Line metric(String rightHandSide, String template, Object... inputs) {
      metricFormula = rightHandSide;
      metricValues = Message.of(template, inputs);
      return this;
    }

    /** Likewise the name of a result whose unit is part of it, and the factor that converts it. */
    public Line metricResult(String otherName, double scale) {
      metricName = otherName;
      metricScale = scale;
      return this;
    }

    /** Takes the step down with a pure number as its result, and returns that. */
    public double number(double result, String source) {
      return result(Dimension.NUMBER.of(result), source);
    }

    /** Takes the step down with a stress as its result, and returns that. */
    public double stress(double result, String source) {
      return result(Quantity.stress(result), source);
    }

    /** Takes the step down, and returns its result in the internal unit. */
    public double result(Quantity result, String source) {
      Step metric =
          metricFormula == null || metricValues == null
              ? null
              : new Step(
                  key,
                  metricName,
                  symbol,
                  metricFormula,
                  metricValues,
                  result.dimension().of(metricScale * result.value()),
                  source + ", in SI",
                  null);
      steps.add(new Step(key, name, symbol, formula, values, result, source, metric));
      return result.value();
    }
  }
}
