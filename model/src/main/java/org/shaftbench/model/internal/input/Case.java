package org.shaftbench.model.internal.input;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.model.internal.shaft.Shaft;

/**
 * All that a case file says, in internal units. What the user left out is absent, so that the job
 * that needs it can record its default as assumed.
 *
 * @param tolerances the drawing's tolerances on the notch, or on the shaft
 * @param duty the {@code loads} or the {@code spectrum}
 * @param warnings those raised in reading it, which every result carries on
 * @param assumed likewise the defaults that the reader filled in
 */
public record Case(
    TitleBlock titleBlock,
    UnitSystem units,
    @Nullable Notch notch,
    List<DrawingTolerance> tolerances,
    @Nullable Shaft shaft,
    Material material,
    @Nullable Finish finish,
    @Nullable Duty duty,
    ScfOptions scf,
    FatigueOptions fatigue,
    SizeOptions size,
    OptimizeOptions optimize,
    List<Warning> warnings,
    List<Assumption> assumed) {

  /** Copies the lists. */
  public Case {
    tolerances = List.copyOf(tolerances);
    warnings = List.copyOf(warnings);
    assumed = List.copyOf(assumed);
  }

  /** An empty case in SI units, to be filled in. */
  public static CaseBuilder builder() {
    return new CaseBuilder();
  }

  /** A case that holds only a notch. */
  public static Case of(Notch notch) {
    return builder().notch(notch).build();
  }

  /** A copy to be changed. */
  public CaseBuilder toBuilder() {
    return builder()
        .titleBlock(titleBlock)
        .units(units)
        .notch(notch)
        .tolerances(tolerances)
        .shaft(shaft)
        .material(material)
        .finish(finish)
        .duty(duty)
        .scf(scf)
        .fatigue(fatigue)
        .size(size)
        .optimize(optimize)
        .notes(warnings, assumed);
  }

  /** The same case with another notch. */
  public Case withNotch(Notch other) {
    return toBuilder().notch(other).build();
  }

  /** The notch, for a job that cannot do without one. */
  public Notch requireNotch() {
    if (notch == null) {
      throw new BadInput(
          "notch",
          shaft == null
              ? "is missing. Describe the notch: its type, diameters and radius."
              : "is missing: this job is for one notch, and the case describes a whole shaft. Run"
                  + " check on it, which finds the factors of every notch.");
    }
    return notch;
  }

  /** Refuses a notch that was given by its ratios alone, for a job that needs its size. */
  public void requireSize() {
    if (size.ratiosOnly()) {
      throw new BadInput(
          "notch", "has no diameter. Give its dimensions, or run size to find them.");
    }
  }

  /** The loads or the spectrum, for a job that cannot do without them. */
  public Duty requireDuty() {
    if (duty == null) {
      throw new BadInput(
          "loads", "is missing. Give bending, torque or axial, or a spectrum; scf needs no loads.");
    }
    return duty;
  }

  /** The case's finish; else hot-rolled for a steel that comes so, and machined for any other. */
  public Finish finishOrUsual() {
    Steel steel = material.steel();
    Finish usual = steel != null && steel.hotRolled() ? Finish.HOT_ROLLED : Finish.MACHINED;
    return finish == null ? usual : finish;
  }

  /** New notes for a job on this case, which begin with the reader's. */
  public Notes newNotes() {
    Notes notes = new Notes(units);
    notes.addAll(warnings, assumed);
    return notes;
  }

  /** Runs a job so that any bad input it finds is worded in this case's units. */
  public <T> T inOwnUnits(Supplier<T> job) {
    try {
      return job.get();
    } catch (BadInput fault) {
      throw fault.in(units);
    }
  }
}
