package org.shaftbench.report.internal.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.export.Revolution.Node;

/**
 * An input deck for CalculiX or Abaqus: the whole body in 3D, with a step for each unit load. Both
 * ends carry the stresses of beam theory and the supports hold only the rigid-body motions, so no
 * stress peaks but the body's own appear.
 */
final class InpFile {
  /** The nodal stresses of quadratic elements need a far finer mesh than the solver's own. */
  private static final double FINENESS = 0.33;

  /** The wedges miss the surface's curvature between their planes by the square of their angle. */
  private static final int SECTORS = 24;

  /** CalculiX reads 20 characters of a number, which these digits never exceed. */
  private static final int DIGITS = 11;

  private static final int HEADING_LENGTH = 66;
  private static final int NODES_A_LINE = 10;

  private final ExportModel model;
  private final UnitSystem units;
  private final WedgeMesh mesh;
  private final int[] ring;
  private final StringBuilder text = new StringBuilder();

  private InpFile(ExportModel model) {
    this.model = model;
    this.units = model.units();
    this.mesh = new WedgeMesh(model.problem().mesher(FINENESS).mesh(), SECTORS);
    this.ring = mesh.nodesOn(span -> span.boundary().equals(Regions.BOLT_RING));
  }

  static String of(ExportModel model) {
    InpFile file = new InpFile(model);
    file.heading();
    file.body();
    file.steelAndSupports();
    for (Load load : Load.values()) {
      file.step(load);
    }
    return file.text.toString();
  }

  private void heading() {

    FeFactors factors = model.solution().factors();
    Section section = model.problem().nominal();
    boolean si = units == UnitSystem.SI;
    line("*HEADING");
    String title = model.title().replaceAll("[^ -~]", "?");
    line("shaftbench: " + title.substring(0, Math.min(HEADING_LENGTH, title.length())));
    line("** A 3D model of " + model.subject() + ".");
    line("** Units: " + (si ? "mm, N, MPa" : "in, lbf, psi") + ". X is the shaft's axis.");
    line(
        "** Unit loads: "
            + (si ? "1 N, then 1 N m" : "1 lbf, then 1 lbf in")
            + " of bending with +Y in tension, then as much torque.");
    line("** A factor is the peak stress on the node set OUTER over the nominal stress, which");
    line("** in torsion is a shear. shaftbench's own factors follow, for comparison.");
    int step = 0;
    for (Load load : Load.values()) {
      line(
          "** step "
              + ++step
              + " "
              + load.name().toLowerCase(Locale.ROOT)
              + ": nominal="
              + number(stress(unitLoad(load) / section.modulus(load)))
              + " kt="
              + Numbers.fixed(factors.get(load).kt(), 4)
              + " ktVonMises="
              + Numbers.fixed(factors.get(load).ktVonMises(), 4));
    }
    if (!factors.converged()) {
      line("** Warning: these factors did not converge to the tolerance.");
    }
  }

  private void body() {
    line("*NODE, NSET=NALL");
    List<Node> nodes = mesh.nodes();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      line((i + 1) + "," + length(node.x()) + "," + length(node.y()) + "," + length(node.z()));
    }
    line("*ELEMENT, TYPE=C3D15, ELSET=EALL");
    for (int i = 0; i < mesh.wedges().size(); i++) {
      line((i + 1) + "," + list(IntStream.of(mesh.wedges().get(i))));
    }
    // In a shaft, the neighbours' surfaces have other nominal stresses.
    nodeSet("OUTER", mesh.nodesOn(model.problem()::watchesOutside));
    nodeSet("INNER", mesh.nodesOn(span -> span.boundary().equals(Regions.BORE_NOTCH)));
    nodeSet("RING", ring);
  }

  private void nodeSet(String name, int[] nodes) {
    for (int from = 0; from < nodes.length; from += NODES_A_LINE) {
      if (from == 0) {
        line("*NSET, NSET=" + name);
      }
      line(list(Arrays.stream(nodes, from, Math.min(nodes.length, from + NODES_A_LINE))));
    }
  }

  private void steelAndSupports() {
    line("*MATERIAL, NAME=STEEL");
    line("*ELASTIC");
    line(number(stress(model.youngsModulus())) + "," + number(model.problem().poisson()));
    line("*SOLID SECTION, ELSET=EALL, MATERIAL=STEEL");
    line(
        ring.length > 0
            ? "** The bolt ring stays plane, and three of its nodes are held round the axis."
            : "** Three nodes are held along and round the axis. The loads balance, so they carry none.");
    line("*BOUNDARY");
    for (int quarters = 0; quarters < 3; quarters++) {
      int node = mesh.rim(ring.length > 0 ? Regions.BOLT_RING : Regions.RIGHT_END, quarters) + 1;
      line(node + ",1,1");
      line(node + (quarters == 1 ? ",2,2" : ",3,3"));
    }
  }

  private void step(Load load) {
    line("** " + load.name().toLowerCase(Locale.ROOT));
    line("*STEP");
    line("*STATIC");
    if (ring.length > 0) {
      // Torsion, the last step, moves nothing radially, so there the ring may be held outright.
      line("*BOUNDARY");
      line(load == Load.TORSION ? "RING,1,3" : "RING,1,1");
    }
    line("*CLOAD, OP=NEW");
    forces(Regions.LEFT_END, load, -unitLoad(load));
    forces(Regions.RIGHT_END, load, unitLoad(load));
    line("*NODE FILE");
    line("U");
    line("*EL FILE");
    line("S");
    line("*END STEP");
  }

  private void forces(String end, Load load, double resultant) {
    for (Map.Entry<Integer, double[]> node :
        EndForces.of(mesh.nodes(), mesh.faces(span -> span.boundary().equals(end)), load, resultant)
            .entrySet()) {
      for (int axis = 0; axis < 3; axis++) {
        double force = units.fromInternal(node.getValue()[axis], Dimension.FORCE);
        if (force != 0) {
          line((node.getKey() + 1) + "," + (axis + 1) + "," + number(force));
        }
      }
    }
  }

  private double unitLoad(Load load) {
    return units.toInternal(1, load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT);
  }

  /** A stress in the deck's force over its length squared: MPa, or psi. */
  private double stress(double megapascals) {
    return units.fromInternal(megapascals, Dimension.FORCE) / (model.length(1) * model.length(1));
  }

  private String length(double mm) {
    return number(model.length(mm));
  }

  private static String number(double value) {
    return Numbers.significant(value, DIGITS);
  }

  private static String list(IntStream nodes) {
    return nodes.mapToObj(node -> Integer.toString(node + 1)).collect(Collectors.joining(","));
  }

  private void line(String line) {
    text.append(line).append('\n');
  }
}
