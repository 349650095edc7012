package org.shaftbench.casefile.internal.cad;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.read.Din509;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.tree.Node.Members;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.shaft.BoreStep;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;

/** Spells an imported shaft as a case file. */
record ShaftDocument(UnitSystem units) {
  /** The faces' angles are those of the steps without a fillet, by segment. */
  Document of(
      String title,
      List<Segment> segments,
      Map<Integer, Double> faces,
      List<DrawnGroove> grooves,
      List<LeftOut> leftOut) {
    Members shaft = Node.EMPTY;
    if (!leftOut.isEmpty()) {
      shaft =
          shaft.with(
              "note",
              Node.of(
                  leftOut.stream()
                      .limit(50)
                      .map(thing -> thing.words().in(units))
                      .collect(Collectors.joining("; ", "Left out: ", "."))));
    }
    shaft =
        shaft.with(
            "segments",
            Node.of(
                IntStream.range(0, segments.size())
                    .mapToObj(
                        i ->
                            faced(segment(segments.get(i)), faces.getOrDefault(i, Shoulder.SQUARE)))
                    .toList()));
    if (!grooves.isEmpty()) {
      shaft = shaft.with("features", Node.of(grooves.stream().map(this::groove).toList()));
    }
    return Document.of(
        Node.EMPTY
            .with("format", Node.of(1))
            .with("title", Node.of(title))
            .with("units", Node.of(units.name()))
            .with("shaft", shaft));
  }

  private Members segment(Segment segment) {
    Members plain =
        Node.EMPTY
            .with("length", length(segment.length()))
            .with("diameter", length(segment.diameter()));
    Members bored =
        unlessZero(
            unlessZero(plain, "endDiameter", segment.taper() == 0 ? 0 : segment.endDiameter()),
            "bore",
            segment.bore());
    BoreStep inside = segment.boreStep();
    Members body =
        inside == null
            ? bored
            : angled(
                bored.with("boreFillet", length(inside.radius())),
                "boreFaceAngle",
                inside.faceAngle());
    Transition step = segment.transition();
    return step == null
        ? body
        : step.accept(
            new Transition.Visitor<Members>() {
              @Override
              public Members filleted(Transition.Filleted filleted) {
                return faced(
                    body.with("fillet", NotchWriter.fillet(filleted.fillet(), units)),
                    filleted.faceAngle());
              }

              @Override
              public Members relieved(Undercut undercut) {
                return body.with("undercut", undercut(undercut));
              }

              @Override
              public Members profiled(Profile profile) {
                return body.with("profile", NotchWriter.write(profile, units).without("type"));
              }
            });
  }

  private Node undercut(Undercut undercut) {
    for (Din509 size : Din509.sizes(undercut.faceDepth() > 0)) {
      if (size.radius() == undercut.radius()
          && size.depth() == undercut.depth()
          && size.width() == undercut.width()
          && size.faceDepth() == undercut.faceDepth()) {
        return Node.of(size.designation());
      }
    }
    return NotchWriter.write(undercut, units)
        .without("type")
        .without("smallDiameter")
        .without("largeDiameter");
  }

  private Members groove(DrawnGroove groove) {
    Members placed =
        Node.EMPTY
            .with("type", Node.of("groove"))
            .with("at", length(groove.at()))
            .with("smallDiameter", length(groove.smallDiameter()));
    return unlessZero(
        unlessZero(placed, "radius", groove.radius()),
        "width",
        groove.width() > 2 * groove.radius() ? groove.width() : 0);
  }

  private static Members faced(Members segment, double angle) {
    return angled(segment, "faceAngle", angle);
  }

  private static Members angled(Members segment, String key, double angle) {
    return angle == Shoulder.SQUARE ? segment : segment.with(key, Node.of(angle));
  }

  private Members unlessZero(Members object, String key, double mm) {
    return mm == 0 ? object : object.with(key, length(mm));
  }

  private Node length(double mm) {
    return Node.of(units.fromInternal(mm, Dimension.LENGTH));
  }
}
