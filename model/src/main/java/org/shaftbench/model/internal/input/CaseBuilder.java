package org.shaftbench.model.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.model.internal.shaft.Shaft;

/** Puts a {@link Case} together, key by key. */
public final class CaseBuilder {
  private TitleBlock titleBlock = TitleBlock.NONE;
  private UnitSystem units = UnitSystem.SI;
  private @Nullable Notch notch;
  private List<DrawingTolerance> tolerances = List.of();
  private @Nullable Shaft shaft;
  private Material material = Material.NONE;
  private @Nullable Finish finish;
  private @Nullable Duty duty;
  private ScfOptions scf = ScfOptions.NONE;
  private FatigueOptions fatigue = FatigueOptions.NONE;
  private SizeOptions size = SizeOptions.NONE;
  private OptimizeOptions optimize = OptimizeOptions.NONE;
  private List<Warning> warnings = List.of();
  private List<Assumption> assumed = List.of();

  CaseBuilder() {}

  /** Sets the title block. */
  public CaseBuilder titleBlock(TitleBlock value) {
    titleBlock = value;
    return this;
  }

  /** Sets the units of results and messages. */
  public CaseBuilder units(UnitSystem value) {
    units = value;
    return this;
  }

  /** Sets the notch. */
  public CaseBuilder notch(@Nullable Notch value) {
    notch = value;
    return this;
  }

  /** Sets the drawing's tolerances on the notch. */
  public CaseBuilder tolerances(List<DrawingTolerance> value) {
    tolerances = value;
    return this;
  }

  /** Sets the whole shaft. */
  public CaseBuilder shaft(@Nullable Shaft value) {
    shaft = value;
    return this;
  }

  /** Sets the material. */
  public CaseBuilder material(Material value) {
    material = value;
    return this;
  }

  /** Sets the surface finish. */
  public CaseBuilder finish(@Nullable Finish value) {
    finish = value;
    return this;
  }

  /** Sets the loads or the spectrum. */
  public CaseBuilder duty(@Nullable Duty value) {
    duty = value;
    return this;
  }

  /** Sets the source of the factors. */
  public CaseBuilder scf(ScfOptions value) {
    scf = value;
    return this;
  }

  /** Sets the fatigue method and its options. */
  public CaseBuilder fatigue(FatigueOptions value) {
    fatigue = value;
    return this;
  }

  /** Sets the options of sizing. */
  public CaseBuilder size(SizeOptions value) {
    size = value;
    return this;
  }

  /** Sets the options of the fillet's optimisation. */
  public CaseBuilder optimize(OptimizeOptions value) {
    optimize = value;
    return this;
  }

  /** Sets the warnings and defaults of reading. */
  public CaseBuilder notes(List<Warning> raised, List<Assumption> defaults) {
    warnings = raised;
    assumed = defaults;
    return this;
  }

  /** The case. */
  public Case build() {
    return new Case(
        titleBlock,
        units,
        notch,
        tolerances,
        shaft,
        material,
        finish,
        duty,
        scf,
        fatigue,
        size,
        optimize,
        warnings,
        assumed);
  }
}
