package org.shaftbench.report.internal.content;

import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.report.internal.block.Block;

/** A shaft's results beside its strength, in tables that fit a narrow column. */
public final class ShaftSummary {
  private ShaftSummary() {}

  /** Only what bears on this shaft. */
  public static Block of(ShaftResult result) {
    ShaftTables tables = new ShaftTables(result);
    return Block.of(
        tables.worstCases().columns(0, 1, 2, 3),
        tables.loadCases().columns(0, 3, 4, 6),
        tables.stiffness().columns(0, 2, 3, 4, 6),
        tables.reactions(),
        ShaftTables.nearCritical(result) ? tables.speeds() : Block.of(),
        MethodsContent.table("The shaft by each method", result.byMethod()));
  }
}
