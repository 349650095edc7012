package org.shaftbench.report.internal.format;

import java.util.List;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.model.internal.option.ScfSource;

/** How figures and pages name things. */
public final class Words {
  /** The loads in the order that matters to a shaft. */
  public static final List<Load> LOADS = List.of(Load.BENDING, Load.TORSION, Load.AXIAL);

  private Words() {}

  /** A load's name, with a capital. */
  public static String name(Load load) {
    return Show.capital(LoadNames.key(load));
  }

  /** A source's short name. */
  public static String name(ScfSource source) {
    return switch (source) {
      case FEA -> "FE";
      case DIN743 -> "DIN 743";
      default -> Show.capital(source.key());
    };
  }

  /** A criterion's name. */
  public static String name(Criterion criterion) {
    return Show.capital(criterion.key());
  }

  /** A life in words. */
  public static String life(double cycles) {
    if (Double.isInfinite(cycles)) {
      return "infinite life";
    }
    return cycles == 0 ? "under 1,000 cycles" : count(cycles, 3) + " cycles";
  }

  /** A large number to so many digits, with its thousands set apart. */
  public static String count(double value, int digits) {
    String plain = Numbers.significant(value, digits);
    int end = plain.contains(".") ? plain.indexOf('.') : plain.length();
    return plain.substring(0, end).replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",") + plain.substring(end);
  }

  /** A share as a percentage with its sign. */
  public static String signedPercent(double share) {
    return Show.signedPercent(share).replace('-', '−');
  }

  /** A share as a percentage, to so many significant digits. */
  public static String percent(double share, int digits) {
    return Numbers.significant(100 * share, digits) + " %";
  }
}
