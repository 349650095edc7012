package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.CaseBuilder;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Transition;
import org.shaftbench.model.internal.shaft.Treatment;

/** Turns a section of the shaft, under its load cases, into cases of a single notch. */
final class SectionCases {
  private final Case base;
  private final List<DutyResult> duties;

  SectionCases(Case input, List<DutyResult> duties) {
    this.duties = duties;
    DinOptions din = input.fatigue().din();
    if (din.blankDiameter() == null) {
      din = din.withBlankDiameter(largestDiameter(Objects.requireNonNull(input.shaft())));
    }
    base =
        input.toBuilder()
            .shaft(null)
            .tolerances(List.of())
            .fatigue(input.fatigue().withDin(din))
            .notes(List.of(), List.of())
            .build();
  }

  /** The whole shaft is cut from one blank, which is as thick as its thickest part. */
  static double largestDiameter(Shaft shaft) {
    double largest = 0;
    for (Segment segment : shaft.segments()) {
      largest = Math.max(largest, Math.max(segment.diameter(), segment.endDiameter()));
      if (segment.transition() instanceof Transition.Profiled profiled) {
        largest = Math.max(largest, profiled.profile().largeDiameter());
      }
    }
    return largest;
  }

  List<DutyResult> duties() {
    return duties;
  }

  /** The notch with its treatment, and without loads. */
  Case unloaded(Notch notch, Treatment treatment) {
    CaseBuilder section = base.toBuilder().notch(notch);
    FatigueOptions fatigue = treated(treatment);
    if (notch.isPlain()) {
      fatigue = fatigue.withShigley(fatigue.shigley().withKf(Map.of()));
      section.scf(ScfOptions.NONE);
    }
    if (treatment.finish() != null) {
      section.finish(treatment.finish());
    }
    return section.fatigue(fatigue).build();
  }

  /** The section under each load case alone. One with a duration is a spectrum of one block. */
  List<Case> each(CheckedSection spot, Treatment treatment) {
    return IntStream.range(0, duties.size())
        .mapToObj(duty -> of(spot, treatment, List.of(duty)))
        .toList();
  }

  /** All that the spot must bear: each endless load case, then the sum of those with a duration. */
  List<Case> required(CheckedSection spot, Treatment treatment) {
    List<Case> cases = new ArrayList<>();
    List<Integer> timed = new ArrayList<>();
    for (int duty = 0; duty < duties.size(); duty++) {
      if (duties.get(duty).duty().endless()) {
        cases.add(of(spot, treatment, List.of(duty)));
      } else {
        timed.add(duty);
      }
    }
    if (!timed.isEmpty()) {
      cases.add(of(spot, treatment, timed));
    }
    return cases;
  }

  private Case of(CheckedSection spot, Treatment treatment, List<Integer> together) {
    Case section = unloaded(spot.notch(), treatment);
    if (duties.get(together.get(0)).duty().endless()) {
      FatigueOptions options = section.fatigue();
      Double speed = duties.get(together.get(0)).duty().speed();
      return section.toBuilder()
          .duty(spot.loads().get(together.get(0)))
          .fatigue(options.withOwn(options.own().withSpeed(speed)))
          .build();
    }
    return section.toBuilder()
        .duty(timed(spot, together))
        .fatigue(section.fatigue().withLifetime(null))
        .build();
  }

  private Duty timed(CheckedSection spot, List<Integer> together) {
    List<History.Part> records = new ArrayList<>();
    List<Spectrum.Block> blocks = new ArrayList<>();
    for (int duty : together) {
      if (duties.get(duty).duty().history() == null) {
        blocks.add(block(spot, duty));
      } else {
        records.add(SectionHistory.of(spot, duty, duties.get(duty)));
      }
    }
    return records.isEmpty() ? new Spectrum(blocks) : new History(records, blocks);
  }

  private Spectrum.Block block(CheckedSection spot, int index) {
    LoadCase duty = duties.get(index).duty();
    return new Spectrum.Block(
        duty.name(),
        Lifetime.at(Objects.requireNonNull(duty.cycles()), duty.speed()),
        spot.loads().get(index));
  }

  private FatigueOptions treated(Treatment treatment) {
    FatigueOptions fatigue = base.fatigue();
    DinOptions din = fatigue.din();
    din = treatment.rz() == null ? din : din.withRz(treatment.rz());
    din = treatment.kv() == null ? din : din.withKv(treatment.kv());
    Map<Load, Double> kf = new HashMap<>(fatigue.shigley().kf());
    kf.putAll(treatment.kf());
    return fatigue.withDin(din).withShigley(fatigue.shigley().withKf(kf));
  }
}
