package org.shaftbench.model.internal.shaft;

import java.util.List;
import java.util.Map;
import org.shaftbench.model.internal.load.HistorySource;

/**
 * The loads of a load case that follow a record. They add to its steady ones.
 *
 * @param factors on each load's column as the case gives them, by the load's path
 */
public record RecordedLoads(HistorySource source, List<Term> terms, Map<String, Double> factors) {
  /** A load's parts: forces along x, y and z, then couples about them. */
  public enum Component {
    FX,
    FY,
    FZ,
    TORQUE,
    MY,
    MZ
  }

  /**
   * A multiple of one of the record's signals.
   *
   * @param place that of the force or the gear that it belongs to
   */
  public record Term(String place, Component component, int signal, double factor) {}

  /** Copies the list. */
  public RecordedLoads {
    terms = List.copyOf(terms);
  }
}
