package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.shaft.Layout;

/**
 * A stretch of an imported shaft between its sharp corners, as a case whose outline can be drawn.
 *
 * @param start its left end in the whole shaft, in mm
 * @param firstSegment the index there of its first segment
 * @param grooves the indices there of its grooves
 */
public record ShaftPiece(Document document, double start, int firstSegment, List<Integer> grooves) {
  /** The pieces from left to right, without the sharp grooves. */
  public static List<ShaftPiece> of(ImportedShaft shaft) {
    Set<Integer> ends =
        shaft.sharpCorners().stream().map(SharpCorner::segment).collect(Collectors.toSet());
    List<ShaftPiece> pieces = new ArrayList<>();
    int first = 0;
    for (int last = 0; last < shaft.segments().size(); last++) {
      if (ends.contains(last) || last == shaft.segments().size() - 1) {
        pieces.add(of(shaft, first, last));
        first = last + 1;
      }
    }
    return pieces;
  }

  private static ShaftPiece of(ImportedShaft shaft, int first, int last) {
    Document whole = shaft.document();
    Layout layout = new Layout(shaft.segments());
    double start = layout.start(first);
    DoubleFunction<Node> position =
        x -> Node.of(shaft.units().fromInternal(x - start, Dimension.LENGTH));
    List<Node> segments =
        IntStream.rangeClosed(first, last)
            .mapToObj(
                i ->
                    (Node)
                        (i < last
                            ? item(whole, "segments", i)
                            : item(whole, "segments", i).without("profile").without("faceAngle")))
            .toList();
    List<Integer> grooves =
        IntStream.range(0, shaft.grooves().size())
            .boxed()
            .filter(
                i ->
                    item(whole, "features", i).get("radius") != null
                        && shaft.grooves().get(i).at() > start
                        && shaft.grooves().get(i).at() < layout.end(last))
            .toList();
    // A shaft must stand on bearings to be read, though its outline does not depend on them.
    List<Node> bearings =
        List.of(
            Node.EMPTY.with("at", position.apply(start)),
            Node.EMPTY.with("at", position.apply((start + layout.end(last)) / 2)));
    Node piece =
        Node.EMPTY
            .with("segments", Node.of(segments))
            .with("bearings", Node.of(bearings))
            .with(
                "features",
                Node.of(
                    grooves.stream()
                        .map(
                            i ->
                                item(whole, "features", i)
                                    .with("at", position.apply(shaft.grooves().get(i).at())))
                        .toList()));
    return new ShaftPiece(whole.with("shaft", piece), start, first, grooves);
  }

  private static Node.Members item(Document whole, String list, int index) {
    return (Node.Members) Objects.requireNonNull(whole.get("shaft." + list + "[" + index + "]"));
  }

  /** The path in the whole shaft of one of the piece's segments or features. */
  public String place(String own) {
    int index = Integer.parseInt(own.replaceAll("\\D", ""));
    return own.startsWith("segments")
        ? "segments[" + (firstSegment + index) + "]"
        : "features[" + grooves.get(index) + "]";
  }
}
