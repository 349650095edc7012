package org.shaftbench.report.internal.format;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.model.internal.option.Criterion;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfSource;

/** How figures, pages and the window name things. */
public final class Terms {
  /** The loads in the order that matters to a shaft. */
  public static final List<Load> LOADS = List.of(Load.BENDING, Load.TORSION, Load.AXIAL);

  private Terms() {}

  /** A constant's name in lower case with hyphens: {@code end-milled}. */
  public static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The words with a capital first letter. */
  public static String capital(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  /** A load's name, with a capital. */
  public static String of(Load load) {
    return LoadNames.title(load);
  }

  /** A source's short name. */
  public static String of(ScfSource source) {
    return switch (source) {
      case FEA -> "FE";
      case SOLID -> "3D FE";
      case DIN743 -> "DIN 743";
      case NORTON, PILKEY, ROARK, TIPTON, GIVEN -> capital(source.key());
    };
  }

  /** A method's name as a heading. */
  public static String of(FatigueOptions.Method method) {
    return capital(FatigueMethods.of(method).traits().title().replaceFirst("^the proof ", ""));
  }

  /** A criterion's short name. */
  public static String of(Criterion criterion) {
    return capital(criterion.key());
  }

  /** The word that opens a verdict. */
  public static String of(Status status) {
    return status.name().replace('_', ' ');
  }

  /** A life in words. */
  public static String life(double cycles) {
    if (Double.isInfinite(cycles)) {
      return "infinite life";
    }
    return cycles == 0 ? "under 1,000 cycles" : Show.count(cycles, 3) + " cycles";
  }

  /** The fields of a title block under its title, by their names; empty where nothing was given. */
  public static Map<String, String> fields(TitleBlock block) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("project", Objects.toString(block.project(), ""));
    fields.put("drawing", Objects.toString(block.drawing(), ""));
    fields.put("revision", Objects.toString(block.revision(), ""));
    fields.put("prepared by", Objects.toString(block.preparedBy(), ""));
    fields.put("checked by", Objects.toString(block.checkedBy(), ""));
    return fields;
  }
}
