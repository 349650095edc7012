package org.shaftbench.viewer.internal.optimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.InShaft;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.content.ShaftVerdict;
import org.shaftbench.report.internal.content.SizeContent;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.job.Job;

/**
 * Sizes a shaft, or one notch of it. New diameters change the neighbours and the loads, so each
 * redrawn shaft is checked whole, and thickened again until what is being sized is safe enough.
 */
final class ShaftSizer {
  /** By how much a thinner shaft that cannot be drawn is thickened again. */
  private static final double BACK_OFF = 1.05;

  private final Document tree;
  private final Case input;
  private final Engine engine;
  private final DrawingSizes sizes;
  private final ShaftDiameters diameters;

  /** What is sized, and which diameters move for it. */
  private enum Scope {
    ONE_NOTCH,
    WHERE_NEEDED,
    IN_PROPORTION
  }

  ShaftSizer(Document tree, Engine engine) {
    this.tree = tree;
    this.engine = engine;
    input = CaseReader.read(tree);
    sizes = new DrawingSizes(input.units());
    diameters = new ShaftDiameters(tree, input);
  }

  SizeOffers notch(NotchResult.Place place) {
    InShaft<SizeResult> size = OneNotchJobs.size(input, place, engine);
    double scale = size.result().diameter() / size.notch().notch().drawnDiameter();
    BiFunction<String, DoubleUnaryOperator, SizeOffers.Offer> way =
        (title, round) -> {
          Search search = new Search(Scope.ONE_NOTCH, round, one -> one.place().sameAs(place));
          search.scale(size.notch(), scale < 1 ? Math.max(scale, thinnest(size.notch())) : scale);
          Recheck after = search.run();
          double diameter = search.next[diameters.under(size.notch()).get(0)];
          return new SizeOffers.Offer(
              title + ": Ø " + new Show(input.units()).length(diameter), after);
        };
    return SizeOffers.of(
        Block.of(
            SizeContent.brief(size.result()),
            Block.note(
                scale < 1
                    ? "It is made thinner only as far as its steps and the rest of the shaft allow."
                    : "")),
        tree,
        input,
        List.of(
            () -> way.apply("Preferred size", sizes::preferred),
            () -> way.apply("Smallest, rounded up", sizes::up)));
  }

  SizeOffers whole() {
    ShaftSize size = Job.shaftSize().run(input, engine);
    double stiffness = size.stiffnessScale().orElse(0);
    List<Supplier<SizeOffers.Offer>> ways = new ArrayList<>();
    ways.add(
        () -> {
          Search search = new Search(Scope.WHERE_NEEDED, sizes::preferred, any -> true);
          Arrays.fill(search.factors, size.check().stiffEnough() ? 1 : Math.max(1, stiffness));
          for (ShaftSize.Need need : size.needs()) {
            need.scale().stream()
                .filter(scale -> !isSafe(size.check(), need.notch()))
                .forEach(scale -> search.raise(need.notch(), scale));
          }
          return new SizeOffers.Offer("Thicker only where needed", search.run());
        });
    double uniform = Math.max(size.strengthScale().orElse(0), stiffness);
    if (size.strengthScale().isPresent()) {
      ways.add(
          () -> {
            Search search = new Search(Scope.IN_PROPORTION, sizes::preferred, any -> true);
            size.check().notches().forEach(notch -> search.scale(notch, uniform));
            Arrays.fill(search.factors, uniform);
            return new SizeOffers.Offer("All diameters in proportion", search.run());
          });
    }
    return SizeOffers.of(ShaftVerdict.needs(size), tree, input, ways);
  }

  /** About how far a notch's diameter can shrink before another notch on it falls short. */
  private double thinnest(NotchResult notch) {
    ShaftResult shaft = Job.shaft().run(input, engine);
    double margin =
        shaft.notches().stream()
            .filter(other -> !other.place().sameAs(notch.place()))
            .filter(other -> !Collections.disjoint(diameters.under(other), diameters.under(notch)))
            .mapToDouble(other -> shaft.required().margin(other.worstSafety()))
            .reduce(Double.POSITIVE_INFINITY, Math::min);
    return Math.min(1, 1 / Math.cbrt(margin));
  }

  /** The least share that any notch, or the stiffness, keeps of its margin up to 1. */
  private static double kept(ShaftResult before, ShaftResult after) {
    double least = stiffness(after) / stiffness(before);
    for (NotchResult notch : after.notches()) {
      double was =
          before.notches().stream()
              .filter(old -> old.place().sameAs(notch.place()))
              .mapToDouble(old -> before.required().margin(old.worstSafety()))
              .reduce(1, Math::min);
      least = Math.min(least, after.required().margin(notch.worstSafety()) / was);
    }
    return least;
  }

  private static double stiffness(ShaftResult shaft) {
    return 1
        / shaft.limits().stream().mapToDouble(StiffnessLimit::utilisation).reduce(1, Math::max);
  }

  private static boolean isSafe(ShaftResult shaft, NotchResult notch) {
    return shaft.required().metBy(notch.worstSafety());
  }

  /** The way to one offer. */
  private final class Search {
    private final Scope scope;
    private final DoubleUnaryOperator round;
    private final Predicate<NotchResult> sized;
    private final double[] factors = new double[diameters.count()];
    private final Set<Integer> scaledSteps = new HashSet<>();
    private double[] next = {};

    Search(Scope scope, DoubleUnaryOperator round, Predicate<NotchResult> sized) {
      this.scope = scope;
      this.round = round;
      this.sized = sized;
      Arrays.fill(factors, 1);
    }

    void scale(NotchResult notch, double factor) {
      diameters.under(notch).forEach(index -> factors[index] = factor);
      if (diameters.step(notch) >= 0 && input.size().hold() != SizeOptions.Hold.STEP) {
        scaledSteps.add(diameters.step(notch));
      }
    }

    void raise(NotchResult notch, double factor) {
      scale(notch, diameters.under(notch).stream().map(i -> factors[i]).reduce(factor, Math::max));
    }

    Recheck run() {
      Recheck after = drawable();
      for (int check = 1; check < SizeOffers.MOST_CHECKS && thicken(after); check++) {
        after = drawable();
      }
      return after;
    }

    /** Raises the factors for what falls short, and says whether anything did. */
    private boolean thicken(Recheck after) {
      ShaftResult shaft = Objects.requireNonNull(after.shaft());
      double all =
          scope == Scope.ONE_NOTCH || shaft.stiffEnough() ? 1 : SizeOffers.growth(stiffness(shaft));
      List<NotchResult> weak =
          shaft.notches().stream().filter(sized).filter(one -> !isSafe(shaft, one)).toList();
      for (NotchResult notch : weak) {
        double growth = SizeOffers.growth(shaft.required().margin(notch.worstSafety()));
        int under = diameters.under(notch).get(0);
        raise(notch, growth * next[under] / diameters.drawn(under));
      }
      for (int i = 0; all > 1 && i < factors.length; i++) {
        factors[i] = Math.max(factors[i], all * next[i] / diameters.drawn(i));
      }
      if (scope == Scope.IN_PROPORTION) {
        Arrays.fill(factors, Arrays.stream(factors).max().orElseThrow());
      }
      return all > 1 || !weak.isEmpty() || spare(shaft);
    }

    /** Takes back a thinning that leaves any part weaker than is required, and than it was. */
    private boolean spare(ShaftResult shaft) {
      if (Arrays.stream(factors).allMatch(factor -> factor >= 1)) {
        return false;
      }
      double share = kept(Job.shaft().run(input, engine), shaft);
      boolean weaker = share < 1 - engine.tolerance();
      for (int i = 0; weaker && i < factors.length; i++) {
        if (factors[i] < 1) {
          factors[i] = Math.min(1, SizeOffers.growth(share) * next[i] / diameters.drawn(i));
        }
      }
      return weaker;
    }

    /** The check of the shaft at these factors, or at the next larger ones that can be drawn. */
    private Recheck drawable() {
      Set<Document> tried = new HashSet<>();
      BadInput fault = null;
      List<DrawingSizes.@Nullable Rounding> ways = new ArrayList<>(DrawingSizes.ROUNDINGS);
      // Last of all, the fillets stay as they are.
      ways.add(null);
      for (boolean more = true; more; more = backOff()) {
        next = diameters.fitted(factors, scaledSteps, round);
        for (DrawingSizes.Rounding how : ways) {
          try {
            Document written = diameters.written(next, scaledSteps, how);
            if (tried.add(written)) {
              return Recheck.of(written, engine);
            }
          } catch (BadInput misfit) {
            fault = misfit;
          }
        }
      }
      throw Objects.requireNonNull(fault);
    }

    /** Moves the factors under 1 towards it, and says whether there were any. */
    private boolean backOff() {
      boolean thinner = Arrays.stream(factors).anyMatch(factor -> factor < 1);
      Arrays.setAll(factors, i -> factors[i] < 1 ? Math.min(1, BACK_OFF * factors[i]) : factors[i]);
      return thinner;
    }
  }
}
