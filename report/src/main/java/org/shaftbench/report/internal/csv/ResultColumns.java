package org.shaftbench.report.internal.csv;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.solid.SolidLoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Terms;

/** The columns of the results of one section. Scripts rely on their names. */
public final class ResultColumns {
  private ResultColumns() {}

  /** The factors, then the single radius and the chart fits. */
  public static Columns<ScfResult> scf() {
    Columns<ScfResult> columns = factors();
    columns.add(
        "single_radius",
        result -> part(result.singleRadius(), single -> Quantity.length(single.radius())));
    for (Load load : Load.values()) {
      columns.add(
          "single_kt_" + Terms.lower(load),
          result -> part(result.singleRadius(), single -> single.fea().get(load).kt()));
    }
    for (ScfSource source : ScfSource.charts()) {
      for (Load load : Load.values()) {
        columns.add(source.key() + "_" + Terms.lower(load), result -> chart(result, source, load));
      }
    }
    return columns
        .add("out_of_range", ResultColumns::outOfRange)
        .add("warnings", result -> codes(result.warnings()))
        .addAll(hub(), result -> result);
  }

  /** The verdict, the safeties, the stresses and the factors. */
  public static Columns<CheckResult> check() {
    Columns<CheckResult> columns =
        new Columns<CheckResult>()
            .add("passed", CheckResult::passed)
            .add("safety_fatigue", result -> result.safety().fatigue())
            .add("safety_yield", result -> result.safety().againstYield())
            .add("safety_static", result -> result.safety().staticSafety())
            .add("worst_safety_fatigue", result -> worst(result.worstCase()))
            .add("life", result -> result.proof().life())
            .add("damage", result -> part(result.proof().damage(), Damage::sum))
            .add("endurance_limit", result -> Quantity.stress(result.proof().enduranceLimit()))
            .add(
                "stress_alternating",
                result -> Quantity.stress(result.proof().stress().alternating()))
            .add("stress_mean", result -> Quantity.stress(result.proof().stress().mean()))
            .add("stress_peak", result -> Quantity.stress(result.proof().stress().peak()))
            .addAll(factors(), CheckResult::scf);
    for (Load load : Load.values()) {
      columns.add("kf_" + Terms.lower(load), result -> result.proof().kf().get(load));
    }
    return columns
        .add("warnings", result -> codes(result.warnings()))
        .add("safety_cracking", result -> result.safety().cracking())
        .add("life_hours", CheckResult::lifeHours)
        .addAll(hub(), CheckResult::scf);
  }

  /** The diameters, then the check at the smallest. */
  public static Columns<SizeResult> size() {
    return new Columns<SizeResult>()
        .add("diameter", result -> Quantity.length(result.diameter()))
        .add(
            "preferred_diameter",
            result -> part(result.preferred(), trial -> Quantity.length(trial.diameter())))
        .add("governing", result -> result.governing().key())
        .addAll(check(), SizeResult::check);
  }

  /** The warnings' codes, with blanks between. */
  public static String codes(List<Warning> warnings) {
    return Caveats.dataWarnings(warnings).stream()
        .map(Warning::code)
        .distinct()
        .collect(Collectors.joining(" "));
  }

  private static Columns<ScfResult> hub() {
    Columns<ScfResult> columns = new Columns<>();
    for (Load load : List.of(Load.BENDING, Load.TORSION)) {
      columns.add(
          "hub_kt_" + Terms.lower(load),
          result ->
              Optional.ofNullable(result.hub()).map(hub -> hub.worst().kt(load)).orElse(null));
    }
    return columns
        .add("hub_pressure", result -> part(result.hub(), hub -> Quantity.stress(hub.pressure())))
        .add(
            "hub_slip_range",
            result -> part(result.hub(), hub -> Quantity.length(hub.joint().slipRange())));
  }

  private static Columns<ScfResult> factors() {
    Columns<ScfResult> columns = new Columns<>();
    for (Load load : Load.values()) {
      columns.add(
          "kt_" + Terms.lower(load),
          result -> fea(result, load, LoadFactors::kt, SolidLoadFactors::kt));
    }
    for (Load load : Load.values()) {
      columns.add(
          "kt_vm_" + Terms.lower(load),
          result -> fea(result, load, LoadFactors::ktVonMises, SolidLoadFactors::ktVonMises));
    }
    return columns.add("kt_error", ScfResult::error);
  }

  private static @Nullable Object fea(
      ScfResult result,
      Load load,
      Function<LoadFactors, Object> value,
      Function<SolidLoadFactors, Object> solid) {
    return result.solid() != null
        ? solid.apply(result.solid().get(load))
        : part(result.fea(), factors -> value.apply(factors.get(load)));
  }

  private static @Nullable Object worst(@Nullable WorstCase worst) {
    return part(worst, found -> found.safety().fatigue());
  }

  private static @Nullable Double chart(ScfResult result, ScfSource source, Load load) {
    for (ChartComparison chart : result.charts()) {
      if (chart.source() == source && chart.load() == load) {
        return chart.kt();
      }
    }
    return null;
  }

  private static String outOfRange(ScfResult result) {
    return result.charts().stream()
        .filter(chart -> !chart.inRange())
        .map(chart -> chart.source().key() + "_" + Terms.lower(chart.load()))
        .collect(Collectors.joining(" "));
  }

  private static <T> @Nullable Object part(@Nullable T whole, Function<T, Object> value) {
    return whole == null ? null : value.apply(whole);
  }
}
