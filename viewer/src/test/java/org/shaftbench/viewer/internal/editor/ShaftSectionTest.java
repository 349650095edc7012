package org.shaftbench.viewer.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftEdits;
import org.shaftbench.viewer.internal.document.ShaftParts;

/** The drawing, without a window. */
class ShaftSectionTest {
  private static final List<Node> JUNK =
      List.of(
          Node.of(0),
          Node.of(-3),
          Node.of(1e9),
          Node.of(1e-7),
          Node.of("x"),
          Node.EMPTY,
          Node.of(List.of()),
          new Node.Null());

  @Test
  void everySizeOfTheCountershaftCanBeClickedInASmallWindow() {
    Document tree = example("countershaft");
    List<Target> values =
        draw(tree, Element.SHAFT).stream().filter(target -> target.key() != null).toList();
    for (int i = 0; i < 7; i++) {
      assertThat(values)
          .extracting(target -> target.key().name())
          .contains("shaft.segments[" + i + "].length", "shaft.segments[" + i + "].diameter");
    }
    assertThat(values).filteredOn(target -> target.element().kind() == Kind.STEP).hasSize(6);
    for (Target one : values) {
      assertThat(values)
          .filteredOn(other -> other.area().intersects(one.area().getBounds2D()))
          .hasSize(1);
    }
  }

  @Test
  void whatIsMissingCanBeClicked() {
    Document tree =
        example("countershaft")
            .without("shaft.segments[2].fillet")
            .without("shaft.segments[3].length")
            .without("shaft.bearings[1].at");
    assertThat(draw(tree, Element.SHAFT))
        .extracting(target -> String.valueOf(target.key()))
        .contains(
            "shaft.segments[2].fillet.radius", "shaft.segments[3].length", "shaft.bearings[1].at");
  }

  @Test
  void aBrokenShaftIsStillDrawnAndCanBeEdited() {
    Random random = new Random(17);
    for (int trial = 0; trial < 150; trial++) {
      Document tree = example(List.of("countershaft", "mill-roll", "bevel-pinion").get(trial % 3));
      for (int harm = 0; harm < 3; harm++) {
        List<String> paths = paths("shaft", tree.get("shaft")).toList();
        tree =
            tree.with(
                paths.get(random.nextInt(paths.size())), JUNK.get(random.nextInt(JUNK.size())));
      }
      List<Target> targets = draw(tree, Element.SHAFT);
      assertThat(targets).as(tree.text()).isNotEmpty();
      Target grabbed = targets.get(random.nextInt(targets.size()));
      if (grabbed.element().isIn(tree)) {
        ShaftParts shaft = new ShaftParts(tree);
        Drag drag =
            new Drag(shaft, SheetView.fitting(shaft, 640, 290), grabbed, new Point2D.Double(0, 0));
        assertThat(draw(drag.to(new Point2D.Double(30, 9), false, false), Element.SHAFT))
            .isNotEmpty();
        assertThat(draw(ShaftEdits.removed(tree, grabbed.element()), Element.SHAFT)).isNotEmpty();
      }
      assertThat(
              draw(
                  ShaftEdits.split(ShaftEdits.withSegment(tree, 0), 3),
                  Element.of(Kind.SEGMENT, 0)))
          .isNotEmpty();
    }
  }

  @Test
  void eachNewPartReadsInBothUnitSystems() {
    for (Document tree :
        List.of(example("countershaft"), UnitSwitch.to(UnitSystem.SI, example("countershaft")))) {
      for (NewPart part : NewPart.values()) {
        ShaftParts shaft = new ShaftParts(tree);
        Document more =
            tree.inserted(
                part.kind.listIn(Element.SHAFT), 0, part.entry(shaft, Element.SHAFT, 140));
        Shaft read = CaseReader.read(more).shaft();
        assertThat(new ShaftOutline(read, new Notes(UnitSystem.SI)).cuts()).hasSizeBetween(8, 9);
      }
    }
  }

  private static Stream<String> paths(String path, Node node) {
    Stream<String> inner = Stream.of();
    if (node instanceof Node.Members object) {
      inner =
          object.members().entrySet().stream()
              .flatMap(one -> paths(path + "." + one.getKey(), one.getValue()));
    } else if (node instanceof Node.Items list) {
      inner =
          IntStream.range(0, list.items().size())
              .boxed()
              .flatMap(i -> paths(path + "[" + i + "]", list.items().get(i)));
    }
    return Stream.concat(Stream.of(path), inner);
  }

  private static Document example(String name) {
    return Document.parse(Examples.named(name).text());
  }

  private static List<Target> draw(Document tree, Element selected) {
    ShaftParts shaft = new ShaftParts(tree);
    Element duty =
        Element.SHAFT.children(tree, Kind.LOAD_CASE).stream().findFirst().orElse(Element.SHAFT);
    return new ShaftSection(shaft, SheetView.fitting(shaft, 640, 290), selected, duty, Set.of())
        .paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics());
  }
}
