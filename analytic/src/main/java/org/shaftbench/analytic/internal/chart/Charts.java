package org.shaftbench.analytic.internal.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.ScfSource;

/** The five chart fits. A compound fillet is looked up as its single radius; a profile has none. */
public final class Charts {
  private Charts() {}

  /** Every fit that there is for this kind of notch, by source and then by load. */
  public static List<ChartValue> of(Notch notch) {
    List<ChartValue> values = new ArrayList<>();
    Optional<ChartShape> shape = ChartShape.of(notch);
    if (shape.isPresent()) {
      for (ScfSource source : ScfSource.charts()) {
        for (Load load : Load.values()) {
          of(shape.get(), source, load).ifPresent(values::add);
        }
      }
    }
    return List.copyOf(values);
  }

  /** One fit, if the source has one for this kind of notch under this load. */
  public static Optional<ChartValue> of(Notch notch, ScfSource source, Load load) {
    return ChartShape.of(notch).flatMap(shape -> of(shape, source, load));
  }

  private static Optional<ChartValue> of(ChartShape shape, ScfSource source, Load load) {
    return switch (source) {
      case NORTON -> Optional.of(NortonFit.at(shape, load));
      case PILKEY, ROARK -> CubicFit.at(source, shape, load);
      case TIPTON -> shape.groove() ? Optional.empty() : Optional.of(TiptonFit.at(shape, load));
      case DIN743 -> Optional.of(DinFit.at(shape, load));
      case FEA, GIVEN, SOLID -> Optional.empty();
    };
  }
}
