package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the fatigue method, its options and the source of Kt. */
final class FatigueRows {
  private static final List<Row> SHIGLEY =
      List.of(
          Choice.of(
              "Criterion",
              "fatigue.criterion",
              "goodman",
              "Goodman",
              "gerber",
              "Gerber",
              "elliptic",
              "ASME elliptic",
              "soderberg",
              "Soderberg"),
          Choice.of("Edition", "fatigue.edition", "10", "10th", "11", "11th"),
          Field.of("Reliability", "fatigue.reliability", "%").optional("50"),
          Field.of("Temperature", "fatigue.temperature", Dimension.TEMPERATURE).optional("room"));

  private static final List<Row> OWN_VALUES =
      List.of(
          own("Endurance limit, part", "enduranceLimit", Dimension.STRESS),
          own("… of a specimen", "specimenEnduranceLimit", Dimension.STRESS),
          own("Kf, bending", "kf.bending", Dimension.NUMBER),
          own("Kf, torsion", "kf.torsion", Dimension.NUMBER),
          own("Kf, axial", "kf.axial", Dimension.NUMBER),
          own("Surface factor ka", "ka", Dimension.NUMBER),
          own("Size factor kb", "kb", Dimension.NUMBER),
          own("Load factor kc", "kc", Dimension.NUMBER),
          own("Temperature kd", "kd", Dimension.NUMBER),
          own("Reliability ke", "ke", Dimension.NUMBER),
          own("Other effects", "kMisc", Dimension.NUMBER));

  private static final List<Row> DIN =
      List.of(
          Field.of("Roughness Rz", "fatigue.rz", "µm"),
          Choice.of(
              "Overload case",
              "fatigue.overloadCase",
              "2",
              "2: all loads grow",
              "1",
              "1: mean stays"),
          Field.of("Hardening factor Kv", "fatigue.kv", "").optional("1"),
          Choice.of(
              "Hard case",
              "fatigue.hardCase",
              "",
              "As the steel has",
              "true",
              "Yes",
              "false",
              "No"));

  private static final Row MEASURE =
      Choice.of("FE factor", "scf.measure", "vonMises", "von Mises", "principal", "Principal");

  private static final List<Row> GIVEN =
      List.of(
          Field.of("Kt, bending", "scf.bending", "").optional(""),
          Field.of("Kt, torsion", "scf.torsion", "").optional(""),
          Field.of("Kt, axial", "scf.axial", "").optional(""));

  private static final Row METHOD =
      Choice.of("Method", "fatigue.method", "shigley", "Shigley", "din743", "DIN 743")
          .then(FatigueRows::withoutOtherMethod);

  private static final Row SOURCE =
      Choice.of(
              "Kt from",
              "scf.source",
              "fea",
              "Finite elements",
              "norton",
              "Norton's fits",
              "pilkey",
              "Pilkey's fits",
              "roark",
              "Roark's fits",
              "tipton",
              "Tipton's fits",
              "din743",
              "DIN 743's formulas",
              "given",
              "My own factors")
          .then((tree, source) -> source.equals("given") ? tree : without(tree, GIVEN));

  private FatigueRows() {}

  static List<Row> of(Document tree) {
    boolean din = Names.same(Trees.text(tree, "fatigue.method"), "din743");
    List<Row> rows = new ArrayList<>(List.of(METHOD));
    rows.add(Field.of("Required safety", "fatigue.requiredSafety", "").optional(din ? "1.2" : "1"));
    rows.add(Field.of("… against yield", "fatigue.requiredYieldSafety", "").optional("the same"));
    rows.addAll(din ? DIN : SHIGLEY);
    rows.add(Field.length("Blank diameter", "fatigue.blankDiameter").optional("the largest"));
    rows.add(Fixed.heading("Life"));
    if (!Trees.holds(tree, "spectrum")) {
      rows.add(Field.of("Cycles", "fatigue.cycles", "").optional("infinite"));
      rows.add(Field.of("or hours", "fatigue.hours", "h").optional(""));
      rows.add(Field.of("at speed", "fatigue.speed", Dimension.SPEED).optional(""));
    }
    if (Trees.holds(tree, "spectrum") || Trees.holds(tree, "shaft.loadCases")) {
      rows.add(
          Choice.of("Miner's rule", "fatigue.miner", "original", "Original", "haibach", "Haibach"));
      rows.add(Field.of("Allowed damage", "fatigue.allowedDamage", "").optional("1"));
    }
    rows.add(Fixed.heading("Stress concentration"));
    rows.add(SOURCE);
    if (Names.same(Trees.text(tree, "scf.source"), "given")) {
      rows.addAll(GIVEN);
    } else if (!din) {
      rows.add(MEASURE);
    }
    if (!din) {
      rows.add(Fixed.heading("Own values in place of estimates"));
      rows.addAll(OWN_VALUES);
    }
    return rows;
  }

  private static Row own(String label, String key, Dimension dimension) {
    return Field.of(label, "fatigue." + key, dimension).optional("estimated");
  }

  /** A key of the other method is an error, and its field is gone; Undo brings it back. */
  private static Document withoutOtherMethod(Document tree, String method) {
    return method.equals("din743")
        ? without(without(without(tree.without("finish"), SHIGLEY), OWN_VALUES), List.of(MEASURE))
        : without(tree, DIN);
  }

  private static Document without(Document tree, List<Row> rows) {
    Document rest = tree;
    for (Row row : rows) {
      rest = Trees.pruned(rest, row.path());
    }
    return rest;
  }
}
