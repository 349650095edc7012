package org.shaftbench.analytic.internal.fatigue;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * Spells out, for a step, how the nominal stresses of the three loads combine. A load without
 * stress is left out.
 *
 * @param index of the stresses' symbols: a, m or max
 */
public record CombinedStress(String index, PerLoad<Double> nominal) {
  /**
   * The von Mises stress with a factor on each load.
   *
   * @param axialDivisor what the axial term is further divided by, with its stroke; may be empty
   */
  public Worksheet.Line vonMises(
      Worksheet.Line line, String symbol, PerLoad<Double> factors, String axialDivisor) {
    PerLoad<String> terms =
        PerLoad.of(
            load ->
                of(symbol, load) + " " + symbol(load) + (load == Load.AXIAL ? axialDivisor : ""));
    return inputs(line.formula(root(terms, "3 ")), symbol, factors.map(factor -> factor));
  }

  /** DIN 743's safety, with each stress over its limit. */
  public Worksheet.Line safety(Worksheet.Line line, String symbol, PerLoad<Double> limits) {
    PerLoad<String> terms = PerLoad.of(load -> symbol(load) + "/" + of(symbol, load));
    return inputs(line.formula("1/" + root(terms, "")), symbol, limits.map(mpa -> stress(mpa)));
  }

  private String root(PerLoad<String> terms, String shearWeight) {
    StringJoiner normal = new StringJoiner(" + ", "(", ")²").setEmptyValue("");
    for (Load load : List.of(Load.BENDING, Load.AXIAL)) {
      if (nominal.get(load) != 0) {
        normal.add(terms.get(load));
      }
    }
    if (nominal.torsion() == 0) {
      return normal.length() == 0 ? "0" : "√(" + normal + ")";
    }
    return "√("
        + normal
        + (normal.length() == 0 ? "" : " + ")
        + shearWeight
        + "("
        + terms.torsion()
        + ")²)";
  }

  private Worksheet.Line inputs(Worksheet.Line line, String symbol, PerLoad<Object> partners) {
    StringJoiner template = new StringJoiner(", ");
    List<Object> values = new ArrayList<>();
    for (Load load : List.of(Load.BENDING, Load.AXIAL, Load.TORSION)) {
      if (nominal.get(load) != 0) {
        template.add(symbol(load) + " = {}").add(of(symbol, load) + " = {}");
        values.add(stress(nominal.get(load)));
        values.add(partners.get(load));
      }
    }
    return line.with(template.toString(), values.toArray());
  }

  private String symbol(Load load) {
    return of((load == Load.TORSION ? "τ" : "σ") + index, load);
  }

  private static String of(String symbol, Load load) {
    return symbol + "," + LoadNames.index(load);
  }
}
