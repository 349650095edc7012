package org.shaftbench.viewer.internal.optimize;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.NotchEdits;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.size.NotchFamily;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.report.internal.content.SizeContent;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.job.Job;

/** Sizes a case's one notch, and rounds it until the rounded notch is safe enough itself. */
final class NotchSizer {
  private final Document tree;
  private final Case input;
  private final Engine engine;
  private final DrawingSizes sizes;
  private final SizeResult size;

  private NotchSizer(Document tree, Engine engine) {
    this.tree = tree;
    this.engine = engine;
    input = CaseReader.read(tree);
    sizes = new DrawingSizes(input.units());
    size = Job.sectionSize().run(input, engine);
  }

  static SizeOffers offers(Document tree, Engine engine) {
    NotchSizer sizer = new NotchSizer(tree, engine);
    return SizeOffers.of(
        SizeContent.brief(sizer.size),
        tree,
        sizer.input,
        List.of(
            () -> sizer.offer("Preferred size", sizer.sizes::preferred),
            () -> sizer.offer("Smallest, rounded up", sizer.sizes::up)));
  }

  private SizeOffers.Offer offer(String title, DoubleUnaryOperator round) {
    double diameter = round.applyAsDouble(size.diameter());
    Recheck after = at(diameter);
    for (int check = 1; check < SizeOffers.MOST_CHECKS && !isSafe(after); check++) {
      diameter = round.applyAsDouble(diameter * SizeOffers.growth(worst(after).margin()));
      after = at(diameter);
    }
    return new SizeOffers.Offer(title + ": Ø " + new Show(input.units()).length(diameter), after);
  }

  private static boolean isSafe(Recheck after) {
    return worst(after).required().metBy(worst(after).safety());
  }

  private static Assessment worst(Recheck after) {
    CheckResult check = Objects.requireNonNull(after.section());
    return check.worstCase() == null ? check.assessment() : check.worstCase().assessment();
  }

  private Recheck at(double diameter) {
    Notch exact = new NotchFamily(size.check().scf().notch(), size.hold()).at(diameter);
    Notch old = input.size().ratiosOnly() ? new PlainSection(diameter, 0) : input.requireNotch();
    BadInput fault = null;
    for (DrawingSizes.Rounding how : DrawingSizes.ROUNDINGS) {
      try {
        return Recheck.of(written(sizes.rounded(exact, old, how)), engine);
      } catch (BadInput misfit) {
        fault = misfit;
      }
    }
    throw Objects.requireNonNull(fault);
  }

  /** The case with another notch, which keeps the old one's note and tolerances. */
  private Document written(Notch notch) {
    Document next = NotchEdits.resized(tree, notch);
    Key<?> key = CaseKeys.NOTE.in(CaseKeys.NOTCH);
    Node note = key.get(tree);
    return sizes.withTolerances(note == null ? next : key.set(next, note), tree, input);
  }
}
