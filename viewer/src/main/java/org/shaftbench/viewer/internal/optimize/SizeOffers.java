package org.shaftbench.viewer.internal.optimize;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.ShaftLengths;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.viewer.internal.document.KeyWords;

/**
 * What Size found, and the redrawn cases that it offers.
 *
 * @param need the smallest sizes, unrounded, in words
 */
record SizeOffers(Block need, List<Offer> offers) {
  /** So many redrawn cases are checked at most for one offer. */
  static final int MOST_CHECKS = 10;

  /** A safety rises with about this power of the diameter: 3, less the size effect. */
  private static final double POWER = 2.8;

  private static final double LEAST_GROWTH = 1.0001;
  private static final double MOST_GROWTH = 1.5;

  /** A case with round sizes, checked as it is written. */
  record Offer(String title, Recheck after) {}

  /** Makes each offer, and only mentions those that change nothing. */
  static SizeOffers of(Block need, Document tree, Case input, List<Supplier<Offer>> ways) {
    List<Offer> offers = new ArrayList<>();
    Set<Document> seen = new HashSet<>();
    List<Block> words = new ArrayList<>(List.of(need));

    for (Supplier<Offer> way : ways) {
      try {
        Offer offer = way.get();
        if (changes(input, offer.after).rows().isEmpty()) {
          words.add(Block.note(offer.title + ". That is how it is drawn."));
        } else if (seen.add(offer.after.tree())) {
          offers.add(offer);
        }
      } catch (BadInput fault) {
        words.add(
            Block.text("The new sizes cannot be put in the case. " + KeyWords.fault(tree, fault)));
      }
    }
    return new SizeOffers(Block.of(words.stream().distinct().toList()), offers);
  }

  /** The factor on a diameter that should mend a margin under 1. */
  static double growth(double margin) {
    return Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, Math.pow(margin, -1 / POWER)));
  }

  /** The lengths that an offer changes. */
  static Table changes(Case before, Recheck after) {
    Show show = new Show(before.units());
    Table table = new Table("", "lrr", "", show.head("Now", LENGTH), show.head("New", LENGTH));
    Map<String, Double> old = lengths(before);
    lengths(after.input())
        .forEach(
            (path, length) -> {
              double was = old.getOrDefault(path, 0.0);
              if (!DrawingSizes.isSame(length, was)) {
                table.row(
                    KeyWords.place(after.tree(), path),
                    before.size().ratiosOnly() || was == 0 ? "" : show.bare(was, LENGTH, 6),
                    Phrase.of(show.bare(length, LENGTH, 6)).strong(true));
              }
            });
    return table;
  }

  private static Map<String, Double> lengths(Case input) {
    Shaft shaft = input.shaft();
    String prefix = (shaft == null ? CaseKeys.NOTCH : CaseKeys.SHAFT) + ".";
    Map<String, Double> lengths = new LinkedHashMap<>();
    (shaft == null ? NotchLengths.of(input.requireNotch()) : ShaftLengths.of(shaft))
        .forEach((key, length) -> lengths.put(prefix + key, length));
    return lengths;
  }
}
