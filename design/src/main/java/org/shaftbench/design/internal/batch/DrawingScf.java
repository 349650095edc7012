package org.shaftbench.design.internal.batch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.casefile.internal.cad.ShaftPiece;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;

/**
 * The factors of each notch of an imported shaft, among its neighbours. The shaft is cut at its
 * sharp corners, so that they stop no other notch.
 *
 * @param notches from left to right
 */
public record DrawingScf(ImportedShaft shaft, List<Solved> notches) {
  /**
   * One notch.
   *
   * @param place its path under {@code shaft} in the imported case
   * @param neighbours the positions of the other notches in its FE model
   */
  public record Solved(
      String place, double at, List<Double> neighbours, FeProblem problem, ScfResult factors) {}

  /** A notch in a piece of the shaft that starts at some x. */
  private record Found(
      Case input, ShaftOutline outline, PlacedOutline cut, String place, double start) {}

  /** The case is the shaft's own, and may differ from it in its material and its missing radii. */
  public static DrawingScf run(ImportedShaft shaft, Document edited, Engine engine) {
    ImportedShaft rounded = shaft.with(edited);
    List<Found> found = new ArrayList<>();
    for (ShaftPiece piece : ShaftPiece.of(rounded)) {
      Case input = CaseReader.read(piece.document());
      ShaftOutline outline =
          input.inOwnUnits(
              () -> new ShaftOutline(Objects.requireNonNull(input.shaft()), input.newNotes()));
      Stream.concat(outline.cuts().stream(), outline.boreSteps().stream())
          .sorted(Comparator.comparingDouble(PlacedOutline::at))
          .forEach(
              cut ->
                  found.add(
                      new Found(input, outline, cut, piece.place(cut.place()), piece.start())));
    }
    if (found.isEmpty() && !rounded.sharpCorners().isEmpty()) {
      throw new BadInput("", "No notch can be solved. {}", rounded.sharpCorners().get(0).words())
          .in(shaft.units());
    }
    return new DrawingScf(rounded, engine.map(found, notch -> solve(notch, rounded, engine)));
  }

  /** Whether every notch has a radius and a converged solution. */
  public boolean passed() {
    return shaft.sharpCorners().isEmpty()
        && notches.stream()
            .allMatch(notch -> Objects.requireNonNull(notch.factors.fea()).converged());
  }

  private static Solved solve(Found found, ImportedShaft shaft, Engine engine) {
    PlacedOutline cut = found.cut;
    Notes ofPiece = new Notes(shaft.units());
    ShaftOutline.Window window = found.outline.window(cut, ofPiece);
    double reach = cut.notch().largeDiameter();
    Notes notes = new Notes(shaft.units());
    if (!ofPiece.warnings().isEmpty()
        || shaft.sharpCorners().stream()
            .anyMatch(
                corner ->
                    corner.at() > found.start + cut.from() - reach
                        && corner.at() < found.start + cut.to() + reach)) {
      notes.warn(
          "neighbour-left-out",
          "A neighbour within one diameter is sharp, or thinner than this notch's bore. The FE model has a plain cylinder in its place.");
    }
    Case input =
        found.input.toBuilder()
            .shaft(null)
            .notch(cut.notch())
            .notes(notes.warnings(), List.of())
            .build();
    FeProblem problem =
        window.problem(cut.notch(), input.material().poisson(input.newNotes()), engine.tolerance());
    ScfResult result =
        window.alone()
            ? ScfJob.run(input, engine)
            : ScfJob.withFactors(input, engine.factors(problem));
    return new Solved(
        found.place,
        found.start + cut.at(),
        window.neighbours().stream().map(other -> found.start + other.at()).toList(),
        problem,
        result);
  }
}
