package org.shaftbench.design.internal.check;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.factor.ContactSource;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfOptions;

/**
 * Proves a notch beside a hub: its fillet at both limits of the fit, and a single notch's seat too.
 */
final class SeatedCheck {
  private SeatedCheck() {}

  /** The fillet's calculation at the worse limit, with the lowest of each safety. */
  static Assessment of(Case input, ContactSource source) {
    List<Assessment> all =
        source.limits().stream().map(limit -> SectionCheck.alone(input, limit)).toList();
    Assessment fillet = Collections.min(all, Comparator.comparingDouble(Assessment::margin));
    List<Proof> proofs = new ArrayList<>(all.stream().map(Assessment::proof).toList());
    Notes notes = new Notes(input.units());
    notes.addAll(fillet.warnings(), fillet.assumed());
    Worksheet more = new Worksheet(notes);
    SeatProof seat = null;
    ShrunkHub hub = input.requireNotch().hub();
    if (hub != null) {
      seat = seat(input, hub, lowest(proofs), more);
      proofs.add(seat.proof());
    }
    Proof whole =
        fillet
            .proof()
            .counted(
                lowest(proofs),
                proofs.stream().mapToDouble(Proof::life).min().orElseThrow(),
                proofs.stream()
                    .map(Proof::damage)
                    .filter(Objects::nonNull)
                    .max(Comparator.comparingDouble(damage -> damage.sum() / damage.allowed()))
                    .orElse(null),
                Stream.concat(fillet.proof().steps().stream(), more.steps().stream()).toList());
    return new Assessment(
        whole,
        fillet.required(),
        fillet.source(),
        fillet.converged(),
        notes.warnings(),
        notes.assumed(),
        seat);
  }

  /**
   * As a press fit of its own, cut from the same blank. The user's own notch factors are the
   * fillet's.
   */
  private static SeatProof seat(Case input, ShrunkHub hub, Safety fillet, Worksheet sheet) {
    Notch notch = input.requireNotch();
    FatigueOptions options = input.fatigue();
    if (options.din().blankDiameter() == null) {
      options = options.withDin(options.din().withBlankDiameter(notch.largeDiameter()));
    }
    Assessment seat =
        SectionCheck.assess(
            input.toBuilder()
                .notch(new PressFit(hub.bore(notch), notch.bore()))
                .scf(ScfOptions.NONE)
                .fatigue(options.withShigley(options.shigley().withKf(Map.of())))
                .build());
    List<String> raised = sheet.notes().warnings().stream().map(Warning::code).toList();
    for (Warning warning : seat.warnings()) {
      if (!raised.contains(warning.code()) && !warning.code().equals("tabulated-factors")) {
        sheet.notes().warn(warning.code(), "At the hub's seat: {}", warning.message());
      }
    }
    String source = "DIN 743-2 for a press fit";
    seat.proof()
        .kt()
        .forEach(
            (load, beta) ->
                sheet
                    .step("seatBeta", "Fretting factor of the seat", "β", load)
                    .number(beta, source));
    sheet
        .step("seatSafety", "Fatigue safety of the seat", "S")
        .formula("as a press fit under the same loads; the lower of seat and fillet governs")
        .with("d = {}", length(hub.bore(notch)))
        .number(seat.safety().fatigue(), source);
    double edge =
        hub.seat() == ShrunkHub.Seat.LARGE
            ? Math.max(0, hub.gap() + hub.chamfer())
            : Math.min(-hub.gap() - hub.chamfer(), Outlines.of((TurnedNotch) notch).start().x());
    return new SeatProof(
        seat.proof(),
        fillet,
        new SurfacePlace(edge, hub.bore(notch), SurfacePlace.Surface.OUTER, 0));
  }

  private static Safety lowest(List<Proof> proofs) {
    return Safety.lowest(proofs.stream().map(Proof::safety).toList());
  }
}
