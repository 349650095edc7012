package org.shaftbench.fea.internal.solid;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.Hexahedron;
import org.shaftbench.mesh.internal.solid.LineShapes;
import org.shaftbench.mesh.internal.solid.SpaceVector;

/**
 * How the stress changes into the depth, and the normal along the surface, on a grid over a face.
 */
final class SurfaceSlopes {
  /** The step of the differences, in the cube's coordinates. */
  private static final double STEP = 1e-5;

  /** A radius of more than so many diameters is the rounding of a straight line. */
  private static final double STRAIGHT = 20;

  private final Displacements solution;

  /** The grid moved a step along each of the cube's axes, and then the grid itself. */
  private final List<CubeField.Value[]> positions = new ArrayList<>();

  private final List<PerUnitLoad<CubeField.Value[]>> moves = new ArrayList<>();

  SurfaceSlopes(Displacements solution, HexMesh.Face face, double[] firsts, double[] seconds) {
    this.solution = solution;
    double[][] places = new double[3][];
    places[face.side() / 2] = new double[] {face.side() % 2};
    places[Hexahedron.firstAxis(face.side())] = firsts;
    places[Hexahedron.secondAxis(face.side())] = seconds;
    for (int moved = 0; moved <= 3; moved++) {
      LineShapes[] grid = new LineShapes[3];
      for (int axis = 0; axis < 3; axis++) {
        double step = axis == moved ? STEP : 0;
        grid[axis] =
            new LineShapes(Arrays.stream(places[axis]).map(place -> place + step).toArray());
      }
      positions.add(solution.position(face.element()).on(grid[0], grid[1], grid[2]));
      moves.add(
          solution.fields().map(field -> field.get(face.element()).on(grid[0], grid[1], grid[2])));
    }
  }

  /** Completes the sample that lies at a point of the grid. */
  SolidPoint point(int index, Displacements.Sample sample, double area, boolean peak) {
    SurfaceFrame frame = sample.frame();
    SpaceVector down = frame.step(frame.normal()).times(-1 / STEP);
    PerUnitLoad<PlaneStress> inward =
        PerUnitLoad.of(
            load -> {
              SolidStress here = stress(3, load, index);
              SolidStress rate = SolidStress.ZERO;
              for (int axis = 0; axis < 3; axis++) {
                rate = rate.plus(stress(axis, load, index).plus(here, -1), down.get(axis));
              }
              return rate.in(frame);
            });
    return new SolidPoint(
        frame.position().at(),
        frame.normal(),
        frame.along(),
        radius(index, frame),
        area,
        peak,
        sample.stress(),
        inward);
  }

  private SolidStress stress(int grid, UnitLoad load, int index) {
    return SolidStress.of(
        positions.get(grid)[index], moves.get(grid).get(load)[index], solution.steel());
  }

  private double radius(int index, SurfaceFrame frame) {
    SpaceVector along = turning(index, frame, frame.along());
    SpaceVector across = turning(index, frame, frame.across());
    double a = along.dot(frame.along());
    double b = across.dot(frame.across());
    double concave = Math.hypot((a - b) / 2, along.dot(frame.across())) - (a + b) / 2;
    return concave * STRAIGHT * solution.mesh().section().diameter() > 1
        ? 1 / concave
        : Double.POSITIVE_INFINITY;
  }

  /** The normal's derivative in a direction of the surface. */
  private SpaceVector turning(int index, SurfaceFrame frame, SpaceVector direction) {
    SpaceVector step = frame.step(direction);
    SpaceVector rate = new SpaceVector(0, 0, 0);
    for (int axis = 0; axis < 3; axis++) {
      rate =
          rate.plus(
              SurfaceFrame.of(positions.get(axis)[index], frame.side())
                  .normal()
                  .minus(frame.normal()),
              step.get(axis) / STEP);
    }
    return rate;
  }
}
