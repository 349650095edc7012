package org.shaftbench.analytic.internal.fatigue;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The settings and the limits that a proof was held against, as plain data. Stresses are in MPa.
 *
 * @param rule what decides the fatigue safety, in a word or two: "Goodman"
 * @param basis the method with its settings: "DIN 743 (overload case 2)"
 * @param settings the same by their keys in a result, in order
 * @param line the part's S-N line, for the load that harms most
 * @param reversedStress the fully reversed stress whose life, read on that line, is the section's;
 *     may be infinite
 * @param haigh drawn only when it is asked for
 */
public record Diagram(
    String rule,
    String basis,
    List<Map.Entry<String, Object>> settings,
    SnLine line,
    double reversedStress,
    Supplier<HaighLines> haigh) {}
