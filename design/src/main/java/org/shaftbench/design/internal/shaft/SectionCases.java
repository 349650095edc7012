package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.CaseBuilder;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfOptions;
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

  /** The spot under each load case alone. One with a duration is a spectrum of one block. */
  List<Case> each(CheckedSection spot, Treatment treatment) {
    return duties.stream().map(duty -> of(spot, treatment, List.of(duty))).toList();
  }

  /** All that the spot must bear: each endless load case, then the sum of those with a duration. */
  List<Case> required(CheckedSection spot, Treatment treatment) {
    List<Case> cases = new ArrayList<>();
    List<DutyResult> timed = new ArrayList<>();
    for (DutyResult duty : duties) {
      if (duty.duty().cycles() == null) {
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

  private Case of(CheckedSection spot, Treatment treatment, List<DutyResult> together) {
    CaseBuilder section = base.toBuilder().notch(spot.notch());
    FatigueOptions fatigue = treated(treatment);
    if (together.get(0).duty().cycles() == null) {
      section.duty(spot.loads(together.get(0)));
    } else {
      section.duty(new Spectrum(together.stream().map(duty -> block(spot, duty)).toList()));
      fatigue = fatigue.withLifetime(null);
    }
    if (spot.notch() instanceof PlainSection) {
      fatigue = fatigue.withShigley(fatigue.shigley().withKf(Map.of()));
      section.scf(ScfOptions.NONE);
    }
    if (treatment.finish() != null) {
      section.finish(treatment.finish());
    }
    return section.fatigue(fatigue).build();
  }

  private static Spectrum.Block block(CheckedSection spot, DutyResult duty) {
    Lifetime lifetime = Lifetime.of(Objects.requireNonNull(duty.duty().cycles()));
    return new Spectrum.Block(duty.duty().name(), lifetime, spot.loads(duty));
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
