package org.shaftbench.viewer.internal.inputs;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.DutyKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.ForceKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.GearKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.MassKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.read.ShaftDraft;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.CellText;
import org.shaftbench.viewer.internal.form.Field;

/** A few words on each element, from its values as they are written. */
final class ElementWords {
  private final Document tree;
  private final Key<?> key;

  private ElementWords(Document tree, Element element) {
    this.tree = tree;
    key = element.key();
  }

  /** Such as "Ø50 × 240" or "R2". */
  static String of(Document tree, Element element) {
    ElementWords words = new ElementWords(tree, element);
    return switch (element.kind()) {
      case SHAFT -> words.amount(LoadKeys.SPEED);
      case SEGMENT -> words.segment();
      case STEP -> words.step(element);
      case BEARING ->
          joined(
              words.position(element),
              words.text(BearingKeys.LOCATING).matches("(?i)true|yes") ? "locating" : "");
      case FEATURE, STATION -> words.position(element);
      case FORCE ->
          joined(
              words.position(element),
              words.first(
                  ForceKeys.FY,
                  ForceKeys.FZ,
                  ForceKeys.FX,
                  ForceKeys.TORQUE,
                  ForceKeys.MY,
                  ForceKeys.MZ));
      case GEAR -> joined(words.position(element), words.first(GearKeys.TORQUE, GearKeys.POWER));
      case MASS -> joined(words.position(element), words.amount(MassKeys.MASS));
      case LOAD_CASE ->
          joined(
              words.text(HistoryKeys.FILE.in(DutyKeys.HISTORY)).replaceFirst(".*[/\\\\]", ""),
              words.amount(LoadKeys.HOURS),
              around("", words.text(LoadKeys.CYCLES), " cycles"),
              words.amount(LoadKeys.SPEED));
      case MATERIAL ->
          tree.get(element.path()) instanceof Node.Members
              ? joined(words.text(MaterialKeys.NAME), words.amount(MaterialKeys.ULTIMATE))
              : Trees.text(tree, element.path());
      case FATIGUE -> Terms.of(FatigueRows.method(tree));
      case REPORT -> Trees.text(tree, CaseKeys.TITLE);
    };
  }

  private String segment() {
    String length = text(SegmentKeys.SPAN);
    return joined(
        "Ø"
            + text(SegmentKeys.DIAMETER)
            + around(" to ", text(SegmentKeys.END_DIAMETER), "")
            + " × "
            + (length.isEmpty() ? "?" : length),
        text(SegmentKeys.BORE).equals("0") ? "" : around("bore ", text(SegmentKeys.BORE), ""));
  }

  private String step(Element step) {
    Key<?> fillet = NotchKeys.FILLET;
    Node undercut = SegmentKeys.UNDERCUT.in(key).get(tree);
    if (undercut != null) {
      String size =
          undercut instanceof Node.Members
              ? text(NotchKeys.DIN509.in(SegmentKeys.UNDERCUT))
              : undercut.display();
      return "undercut " + size + around("R", text(NotchKeys.RADIUS.in(SegmentKeys.UNDERCUT)), "");
    }
    if (SegmentKeys.PROFILE.in(key).get(tree) != null) {
      return "free profile";
    }
    if (FilletKeys.RADII.in(fillet).in(key).get(tree) instanceof Node.Items radii) {
      return radii.items().stream()
          .map(radius -> "R" + CellText.text(radius))
          .collect(Collectors.joining(" / "));
    }
    if (Trees.holds(tree, FilletKeys.ELLIPSE.in(fillet).in(key))) {
      Key<?> ellipse = FilletKeys.ELLIPSE.in(fillet);
      return "ellipse "
          + text(FilletKeys.AXIAL.in(ellipse))
          + " × "
          + text(FilletKeys.RADIAL.in(ellipse));
    }
    if (Trees.holds(tree, fillet.in(key))) {
      return "R"
          + text(
              fillet.in(key).get(tree) instanceof Node.Members
                  ? FilletKeys.RADIUS.in(fillet)
                  : fillet);
    }
    String end =
        text(SegmentKeys.END_DIAMETER).isEmpty()
            ? text(SegmentKeys.DIAMETER)
            : text(SegmentKeys.END_DIAMETER);
    return end.equals(
            new ElementWords(tree, Element.of(Kind.SEGMENT, step.index() + 1))
                .text(SegmentKeys.DIAMETER))
        ? "none"
        : "sharp";
  }

  private String position(Element element) {
    Node at = new Part(element, null, 0).at().get(tree);
    if (!(at instanceof Node.Members)) {
      return around("x = ", CellText.text(at), "");
    }
    UnitSystem units = Trees.units(tree);
    return new ShaftDraft(CaseKeys.SHAFT.get(tree), units)
        .position(at)
        .map(x -> "x = " + Numbers.significant(units.fromInternal(x, Dimension.LENGTH), 6))
        .orElse("");
  }

  /** The first of these loads that acts. */
  private String first(Key<?>... loads) {
    return Stream.of(loads)
        .filter(load -> !text(load).isEmpty() && !text(load).equals("0"))
        .map(this::amount)
        .findFirst()
        .orElse("");
  }

  private String amount(Key<?> own) {
    String text = text(own);
    return text.matches("([-+.\\deE ±]|to)+")
        ? text + " " + Field.of(own).unit(Trees.units(tree))
        : text;
  }

  private String text(Key<?> own) {
    return CellText.text(own.in(key).get(tree));
  }

  private static String around(String before, String text, String after) {
    return text.isEmpty() ? "" : before + text + after;
  }

  private static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }
}
