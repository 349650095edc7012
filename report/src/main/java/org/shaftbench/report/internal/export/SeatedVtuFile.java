package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.fea.internal.contact.ContactField;
import org.shaftbench.fea.internal.contact.ContactField.State;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Lattice;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.export.Revolution.Node;

/**
 * A VTK grid of a notch with its hubs: their true stresses after assembly, and at both ends of the
 * most severe cycle.
 */
final class SeatedVtuFile {
  private final ContactField field;
  private final UnitSystem units;
  private final List<int[]> cells = new ArrayList<>();

  /** By point of the meridian. */
  private final List<Mesh.Place> places = new ArrayList<>();

  private final List<Integer> bodies = new ArrayList<>();
  private final Revolution revolution;

  private SeatedVtuFile(ContactField field, UnitSystem units) {
    this.field = field;
    this.units = units;
    List<Point> points = new ArrayList<>();
    List<int[]> triangles = new ArrayList<>();
    List<Mesh> meshes = field.meshes();
    int divisions = Lattice.divisionsFor(meshes.get(0), VtuFile.TRIANGLES, VtuFile.MAX_DIVISIONS);
    for (int body = 0; body < meshes.size(); body++) {
      Lattice lattice = Lattice.joined(meshes.get(body), divisions, element -> true);
      int first = points.size();
      lattice
          .triangles()
          .forEach(own -> triangles.add(IntStream.of(own).map(i -> first + i).toArray()));
      points.addAll(lattice.points());
      places.addAll(lattice.places());
      bodies.addAll(Collections.nCopies(lattice.places().size(), body));
    }
    revolution = new Revolution(points, VtuFile.SECTORS);
    triangles.forEach(triangle -> VtuFile.sweep(triangle, revolution, cells));
  }

  /** Absent without a hub or without loads, and where the contact does not settle. */
  static Optional<ExportFormat.Exported> of(
      @Nullable HubResult hub, String subject, UnitSystem units) {
    return Optional.ofNullable(hub)
        .filter(solved -> solved.duty() != null)
        .flatMap(
            solved ->
                solved
                    .field()
                    .map(
                        field ->
                            new ExportFormat.Exported(
                                new SeatedVtuFile(field, units).write(),
                                "the mesh and stresses of " + subject + " with its hub",
                                solved.settled())));
  }

  private String write() {
    StringBuilder text =
        new StringBuilder(
            VtuArray.ints(
                "body",
                revolution.nodes().stream().mapToInt(node -> bodies.get(node.point())).toArray()));
    for (State state : State.values()) {
      List<DoubleFunction<Stress>> rings =
          IntStream.range(0, places.size())
              .mapToObj(i -> field.around(state, bodies.get(i), places.get(i)))
              .toList();
      Function<Node, Stress> stress =
          node -> rings.get(node.point()).apply(Math.atan2(node.sin(), node.cos()));
      String name = state.name().toLowerCase(Locale.ROOT);
      text.append(
              VtuArray.floats(
                  name + "_principal",
                  1,
                  each(Dimension.STRESS, node -> DoubleStream.of(stress.apply(node).principal()))))
          .append(
              VtuArray.floats(
                  name + "_von_mises",
                  1,
                  each(Dimension.STRESS, node -> DoubleStream.of(stress.apply(node).vonMises()))))
          .append(
              VtuArray.floats(
                  name + "_stress",
                  6,
                  each(
                      Dimension.STRESS,
                      node -> RevolvedField.cartesian(stress.apply(node), node))));
    }
    return VtuFile.grid(
        units,
        each(Dimension.LENGTH, node -> DoubleStream.of(node.x(), node.y(), node.z())),
        cells,
        4,
        VtuFile.TETRAHEDRON,
        new VtuFile.Fields("stresses in " + units.symbol(Dimension.STRESS), "max_von_mises", text));
  }

  private double[] each(Dimension dimension, Function<Node, DoubleStream> value) {
    return revolution.nodes().stream()
        .flatMapToDouble(value)
        .map(own -> units.fromInternal(own, dimension))
        .toArray();
  }
}
