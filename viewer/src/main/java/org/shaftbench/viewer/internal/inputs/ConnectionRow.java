package org.shaftbench.viewer.internal.inputs;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.CrossPins;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.analytic.internal.connection.Keys;
import org.shaftbench.analytic.internal.connection.Transmission;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.key.Word;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Form;
import org.shaftbench.viewer.internal.form.Row;
import org.shaftbench.viewer.internal.form.ShaftNotchDraft;
import org.shaftbench.viewer.internal.kit.Paragraph;
import org.shaftbench.viewer.internal.kit.Stack;
import org.shaftbench.viewer.internal.kit.Theme;

/**
 * The row that works out a keyseat's key, a cross hole's pin or a seat's fit. What is typed in it
 * is no part of the case.
 */
record ConnectionRow(Element element, Joint joint) implements Row {
  private static final int DIGITS = 4;
  private static final Key<Double> TORQUE = Measure.MOMENT.key("torque", "Largest torque");
  private static final Key<Double> YIELD =
      Measure.STRESS.key(
          "yield", "Lowest yield strength", "Of the key or pin, the shaft and the hub");
  private static final Key<Double> SAFETY =
      Measure.NUMBER.key("safety", "Safety wanted").orElse(1.0);
  private static final Key<Double> HEIGHT =
      Measure.LENGTH.key("height", "Key's height").ifBlank("standard key's");
  private static final Key<String> FIT =
      Word.TEXT.key("fit", "ISO fit", "Such as H7/k6").ifBlank("such as H7/k6");

  /** What is worked out. */
  enum Joint {
    KEY("The key"),
    PIN("A pin in it"),
    LIMITS("Limits of a fit");

    private final String title;

    Joint(String title) {
      this.title = title;
    }

    private List<Key<?>> keys() {
      return switch (this) {
        case KEY -> List.of(TORQUE, YIELD, SAFETY, HEIGHT);
        case PIN -> List.of(TORQUE, YIELD, SAFETY);
        case LIMITS -> List.of(FIT);
      };
    }

    /** Its fold in an element's form. */
    List<Row> of(Element element) {
      return Fold.of(title, List.of(new ConnectionRow(element, this)));
    }
  }

  @Override
  public String path() {
    return "";
  }

  @Override
  public String id() {
    return joint + "|" + element;
  }

  @Override
  public Editor create(CaseDocument document) {
    CaseDocument given = new CaseDocument(Document.of(Node.EMPTY), tree -> true);
    Form fields = new Form(given, tree -> joint.keys().stream().map(Row::of).toList());
    fields.setBorder(null);
    Paragraph answer = new Paragraph("", Theme.font(), Theme.INK);
    answer.setName("connection");
    Stack panel = new Stack(6);
    panel.add(fields);
    panel.add(answer);
    panel.add(
        new Paragraph(
            "This is not saved, and is no part of the verdict.", Theme.small(), Theme.MUTED));
    Runnable work = () -> answer.say(answer(document.tree(), given.tree()));
    given.onChange(work);
    return new Editor() {
      @Override
      public JComponent component() {
        return panel;
      }

      @Override
      public void refresh() {
        if (given.units() != document.units()) {
          given.load(CaseKeys.UNITS.set(Document.of(Node.EMPTY), Node.of(document.units().name())));
        }
        work.run();
      }

      @Override
      public void mark(String place) {
        // It has no place, so no fault is its own.
      }
    };
  }

  /** The limits of a fit on a diameter in mm. */
  static String limits(double diameter, String designation, UnitSystem units) {
    Fit fit = Fit.of(diameter, designation);
    DoubleFunction<String> size =
        mm ->
            Numbers.fixed(units.fromInternal(mm, Dimension.LENGTH), units == UnitSystem.SI ? 3 : 4);
    String unit = " " + units.symbol(Dimension.LENGTH);
    boolean tight = fit.maxClearance() <= 0;
    return "Shaft %s: %s to %s\nHole %s: %s to %s\n%s: %s to %s"
        .formatted(
            fit.shaft().name(),
            size.apply(fit.shaft().min()),
            size.apply(fit.shaft().max()) + unit,
            fit.hole().name(),
            size.apply(fit.hole().min()),
            size.apply(fit.hole().max()) + unit,
            tight ? "Interference" : "Clearance",
            size.apply(tight ? 0 - fit.maxClearance() : fit.minClearance()),
            size.apply(tight ? -fit.minClearance() : fit.maxClearance()) + unit);
  }

  /** The lines under the fields, for a case and for what was typed in them. */
  String answer(Document tree, Document typed) {
    UnitSystem units = Trees.units(tree);
    Fields given = new Value(typed.root(), units).anyFields();

    try {
      ShaftParts shaft = new ShaftParts(tree);
      Optional<Double> seat = ShaftNotchDraft.of(tree, element).map(Notch::drawnDiameter);
      Transmission duty =
          seat.filter(d -> given.has(TORQUE) && given.has(YIELD))
              .map(
                  d ->
                      new Transmission(
                          d, Math.abs(given.get(TORQUE)), given.get(YIELD), given.get(SAFETY)))
              .orElse(null);
      boolean two = Trees.read(tree, NotchKeys.COUNT.in(element.key()), 1) > 1;
      return switch (joint) {
        case LIMITS ->
            shaft
                .size(element, SegmentKeys.DIAMETER)
                .filter(d -> given.has(FIT))
                .map(d -> limits(d, given.get(FIT), units))
                .orElse("");
        case KEY ->
            seat.map(
                    d ->
                        lines(key(shaft, d, given, duty), tree)
                            + (two ? "\nOne key is taken to carry it all." : ""))
                .orElse("");
        case PIN ->
            duty == null
                ? ""
                : lines(
                    CrossPins.size(
                        duty, shaft.size(element, NotchKeys.HOLE).orElse(null), new Notes(units)),
                    tree);
      };
    } catch (BadInput fault) {
      return KeyWords.plain(tree, fault.in(units).getMessage());
    }
  }

  private Connection key(ShaftParts shaft, double d, Fields given, @Nullable Transmission duty) {
    Notes notes = new Notes(given.units());
    Double width = shaft.size(element, NotchKeys.SEAT_WIDTH).orElse(null);
    Connection key;
    if (given.has(HEIGHT)) {
      key = Keys.own(d, width != null ? width : Keys.seat(d).width(), given.get(HEIGHT), notes);
    } else if (width == null || Math.abs(width / Keys.seat(d).width() - 1) < 1e-3) {
      key = Keys.standard(d, Keys.series(d), notes);
    } else {
      throw new BadInput("", "The seat is not as wide as the standard key. Give the key's height.");
    }
    if (duty != null) {
      // Round ends do not bear. How much of a sled runner does is not known.
      double bearing = shaft.size(element, NotchKeys.SEAT_LENGTH).orElse(0.0) - key.value("width");
      Keyseat.Form form =
          Trees.read(shaft.tree(), NotchKeys.SEAT_FORM.in(element.key()), Keyseat.Form.END_MILLED);
      Keys.carry(key, duty, bearing > 0 && form == Keyseat.Form.END_MILLED ? bearing : null);
    }
    return key;
  }

  private static String lines(Connection sheet, Document tree) {
    UnitSystem units = Trees.units(tree);
    Set<String> known = Set.of("diameter", "torque", "yield", "requiredSafety", "pinDiameter");
    return Stream.concat(
            sheet.steps().stream()
                .filter(step -> !known.contains(step.key()))
                .map(step -> step.name() + ": " + units.format(step.result(), DIGITS)),
            sheet.notes().warnings().stream()
                .map(warning -> KeyWords.plain(tree, warning.message())))
        .collect(Collectors.joining("\n"));
  }
}
