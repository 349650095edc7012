package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.LineShapes;

/** The solution of the four loads, element by element. */
record Displacements(HexMesh mesh, Elasticity steel, PerUnitLoad<List<CubeField>> fields) {
  /** A point of a free face. */
  record Sample(SurfaceFrame frame, PerUnitLoad<PlaneStress> stress) {}

  CubeField position(int element) {
    return mesh.elements().get(element).position();
  }

  /** The stress on a grid over a free face, its first axis running fastest. */
  List<Sample> on(HexMesh.Face face, LineShapes first, LineShapes second) {
    CubeField.Value[] positions = Faces.on(position(face.element()), face.side(), first, second);
    PerUnitLoad<CubeField.Value[]> moves =
        fields.map(field -> Faces.on(field.get(face.element()), face.side(), first, second));
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < positions.length; i++) {
      int point = i;
      SurfaceFrame frame = SurfaceFrame.of(positions[i], face.side());
      samples.add(new Sample(frame, frame.stress(load -> moves.get(load)[point], steel)));
    }
    return samples;
  }

  Sample at(HexMesh.Face face, double first, double second) {
    return on(face, new LineShapes(first), new LineShapes(second)).get(0);
  }
}
