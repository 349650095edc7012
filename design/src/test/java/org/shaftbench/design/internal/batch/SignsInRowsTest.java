package org.shaftbench.design.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.model.internal.UnitSystem;

class SignsInRowsTest {
  private static final Engine ENGINE = new Engine(1e-2, 1);
  private final List<String> errors = new ArrayList<>();

  @Test
  void aTableRefusesARadiusForADiameterAndTheReverse() {
    NotchTable.parse("d,D,r\nØ40,Ø50,R2\nR20,50,2\n40,50,Ø4\n", UnitSystem.SI)
        .run(ENGINE, row -> errors.add(row.outcome().error()));
    assertThat(errors.get(0)).isEmpty();
    assertThat(errors.get(1)).contains("line 3, column \"d\"", "marks a radius");
    assertThat(errors.get(2)).contains("line 4, column \"r\"", "marks a diameter");
  }

  @Test
  void soDoesASweep() {
    Document mill = Document.parse(Examples.named("mill-shaft").text());
    Sweep.of(mill, List.of("notch.fillet.radii[0]=R20,Ø40"))
        .run(ENGINE, ScfJob::run, row -> errors.add(row.outcome().error()));
    assertThat(errors.get(0)).isEmpty();
    assertThat(errors.get(1)).contains("marks a diameter");
  }
}
