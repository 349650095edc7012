package org.shaftbench.viewer.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.shaftbench.design.internal.scf.SolidSkin;
import org.shaftbench.fea.internal.solid.SolidPoint;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.scene.ColorRange;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Pose;
import org.shaftbench.viewer.internal.scene.SceneBuilder;

/** The surface of a keyseat or a cross hole as a scene, coloured by one load's stress. */
final class SolidScene {

  private SolidScene() {}

  static Picture of(SolidSkin skin, Load load, boolean principal, UnitSystem units) {
    double[] values = skin.values(load, principal);
    Vector3d[] normals =
        Stream.generate(Vector3d::new).limit(values.length).toArray(Vector3d[]::new);
    for (int[] triangle : skin.cells().cells()) {
      Vector3d normal = vector(skin.normal(triangle));
      Arrays.stream(triangle).forEach(node -> normals[node].add(normal));
    }
    SceneBuilder scene = new SceneBuilder();
    for (int node = 0; node < values.length; node++) {
      Vector3d normal =
          normals[node].length() > 0 ? normals[node].normalize() : new Vector3d(0, 1, 0);
      scene.vertex(vector(skin.position(node)), normal, values[node]);
    }
    skin.cells().cells().forEach(corners -> scene.triangle(corners[0], corners[1], corners[2]));
    skin.edges().forEach(edge -> scene.meshLine(edge[0], edge[1]));
    skin.rim().forEach(edge -> scene.edge(edge[0], edge[1]));
    Readout readout = new Readout(units, false, principal);
    double factor = skin.factor(load, principal);
    scene.marker(vector(skin.peak(load, principal).position()), "Peak " + readout.of(factor));
    return new Picture(
        scene.build(),
        new ColorRange(0, factor),
        hit ->
            List.of(
                readout.of(hit.mix(values[hit.a()], values[hit.b()], values[hit.c()])),
                Message.of(
                        "x {}   y {}   z {}",
                        rounded(hit.point().x(), units),
                        rounded(hit.point().y(), units),
                        rounded(hit.point().z(), units))
                    .in(units)));
  }

  /** The pose that looks at a peak from the notch's inside. */
  static Pose close(SolidSkin skin, Load load, boolean principal) {
    SolidPoint peak = skin.peak(load, principal);
    SpaceVector eye = SolidSkin.eye(peak);
    return new Pose(
        vector(peak.position()),
        Math.atan2(-eye.x(), eye.z()),
        Math.asin(eye.y()),
        2 * skin.span(),
        2 * skin.span());
  }

  private static String rounded(double length, UnitSystem units) {
    return units.format(Quantity.length(length), 4);
  }

  private static Vector3d vector(SpaceVector of) {
    return new Vector3d(of.x(), of.y(), of.z());
  }
}
