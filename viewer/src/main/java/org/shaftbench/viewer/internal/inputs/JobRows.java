package org.shaftbench.viewer.internal.inputs;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the report's title block, and of how to size. */
final class JobRows {
  private JobRows() {}

  static List<Row> all(boolean shaft) {
    List<Row> rows = new ArrayList<>();
    CaseKeys.TITLE_BLOCK.keys().forEach(key -> rows.add(Row.of(key)));
    rows.addAll(Row.in(CaseKeys.REPORT, CaseKeys.FINDINGS));
    if (shaft) {
      rows.addAll(Row.in(CaseKeys.REPORT, CaseKeys.DETAIL));
    }
    rows.add(Row.of(CaseKeys.NOTE));
    rows.add(Fixed.heading(CaseKeys.SIZE.label()));
    rows.addAll(Row.in(CaseKeys.SIZE, CaseKeys.HOLD));
    return rows;
  }
}
