package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.PlacedHub;
import org.shaftbench.design.internal.optimize.RepairContour;
import org.shaftbench.design.internal.optimize.RepairResult;
import org.shaftbench.design.internal.shaft.InShaft;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;

/** The exchange files. Each is plain ASCII. */
public enum ExportFormat {
  /** The revolved mesh with the fields of the three loads, for ParaView. */
  VTU,
  /** The outline, for CAD and CAM. */
  DXF,
  /** A 3D model under the three unit loads, for CalculiX and Abaqus. */
  INP;

  /**
   * A whole file.
   *
   * @param contents what it holds, in a few words
   * @param converged false if it holds results that missed the tolerance, which the user must hear
   */
  public record Exported(String text, String contents, boolean converged) {}

  /** The format that a file's ending names, in either letter case. */
  public static ExportFormat ofFile(String name) {
    for (ExportFormat format : values()) {
      if (name.toLowerCase(Locale.ROOT).endsWith(format.ending())) {
        return format;
      }
    }
    throw new BadInput(
        "--out",
        "is {}, but must end in .vtu (ParaView), .dxf (CAD) or .inp (CalculiX, Abaqus). Add the"
            + " ending of the format that you want.",
        name);
  }

  /** The ending of its files, with the dot. */
  public String ending() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  /** A repaired notch with the old outline over it, as DXF. */
  public static String repair(RepairResult result) {
    RepairContour cut = result.contour();
    Outline old = Outlines.of(cut.old());
    List<Curve> before = new ArrayList<>(old.curves());
    before.add(0, new Line(cut.start(), old.start()));
    if (cut.end().x() > old.end().x() + 1e-9 * cut.old().stepHeight()) {
      before.add(new Line(old.end(), cut.end()));
    }
    return DxfFile.of(HalfSection.of(result.scf().input()), before);
  }

  /** The case's notch. Of a shaft, DXF holds the whole, and the others its weakest turned notch. */
  public Exported export(Case input, Engine engine) {
    return input.inOwnUnits(
        () -> {
          if (this == DXF) {
            String of = input.shaft() == null ? "the notch" : "the whole shaft";
            return new Exported(DxfFile.of(HalfSection.of(input)), "the outline of " + of, true);
          }
          return this == VTU && SolidShapes.asked(input)
              ? SolidVtuFile.of(input, engine)
              : solved(ExportModel.of(input, engine));
        });
  }

  /** One notch of a shaft among its neighbours, in the notch's own x. */
  public Exported export(InShaft<?> placed, Engine engine) {
    Case input = placed.input();
    String place = placed.notch().place().describe(input.units());
    FeProblem problem = placed.notch().problem();
    if (this == VTU && SolidShapes.asked(placed.notch().check().input())) {
      return SolidVtuFile.of(placed.notch().check().input(), engine);
    }
    if (problem == null) {
      throw new BadInput(
          "--notch",
          "is the {}, which is not turned, so it has no outline or mesh. Name a step or a groove.",
          place);
    }
    if (this == DXF) {
      HubResult hub = placed.notch().check().scf().hub();
      List<Ring> rings =
          hub == null ? List.of() : hub.model().hubs().stream().map(PlacedHub::ring).toList();
      return new Exported(
          DxfFile.of(HalfSection.notch(input, problem.outline(), problem.nominalDiameter(), rings)),
          "the outline of the " + place,
          true);
    }
    return solved(ExportModel.of(input, placed.notch(), engine));
  }

  private Exported solved(ExportModel model) {
    return this == VTU && model.seated()
        ? SeatedVtuFile.of(model.hub().get(), model.subject(), model.units())
            .orElseGet(() -> bare(model))
        : bare(model);
  }

  private Exported bare(ExportModel model) {
    return new Exported(
        this == VTU ? VtuFile.of(model) : InpFile.of(model),
        (this == VTU ? "the mesh and fields of " : "a 3D model of ")
            + model.subject()
            + (model.seated() ? " without its hub" : ""),
        model.solution().factors().converged());
  }
}
