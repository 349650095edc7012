package org.shaftbench.viewer.internal.inputs;

import java.util.List;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the report's title block, and of how to size. */
final class JobRows {
  static final List<Row> ROWS =
      List.of(
          Field.text("Title", "title"),
          Field.text("Project", "project"),
          Field.text("Drawing", "drawing"),
          Field.text("Revision", "revision"),
          Field.text("Prepared by", "preparedBy"),
          Field.text("Checked by", "checkedBy"),
          Field.text("Note", "note"),
          Fixed.heading("Sizing"),
          Choice.of(
              "Keep",
              "size.hold",
              "proportions",
              "The proportions",
              "step",
              "Step, fillet and bore"));

  private JobRows() {}
}
