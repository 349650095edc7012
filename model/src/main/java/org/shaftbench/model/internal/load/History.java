package org.shaftbench.model.internal.load;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.PerLoad;

/**
 * Counted records, whose damage adds up. A method proves it as one spectrum for each load.
 *
 * @param blocks a shaft's other load cases that have a duration
 */
public record History(List<Part> parts, List<Spectrum.Block> blocks) implements Duty {
  /** One record's count, with a factor on each load. */
  public record Part(
      HistorySource source,
      CycleCount count,
      PerLoad<Double> factors,
      @Nullable Double peakFactor) {
    /** The least and the greatest of a load. */
    public LoadRange extremes(Load load) {
      return count.extremes().get(load).times(factors.get(load));
    }

    /** A cycle of this load with the others' means, as a method takes it. */
    Spectrum.Block block(Load load, CycleCount.Bin bin) {
      LoadRange extremes = count.extremes().get(load);
      double amplitude = bin.amplitude();
      // A bin's averages must not reach beyond what was recorded.
      double room = Math.max(0, extremes.largest() - amplitude);
      double mean = Math.max(-room, Math.min(room, bin.means().get(load)));
      PerLoad<LoadRange> each =
          PerLoad.of(
              other ->
                  (other == load
                          ? new LoadRange(mean - amplitude, mean + amplitude, false)
                          : steady(bin.means().get(other)))
                      .times(factors.get(other)));
      return new Spectrum.Block(
          null,
          Lifetime.of(bin.count() * source.repeats()),
          loads(each, source.signals().turning(), 1));
    }
  }

  /** Refuses an empty list. */
  public History {
    parts = List.copyOf(parts);
    blocks = List.copyOf(blocks);
    if (parts.isEmpty()) {
      throw new BadInput("", "is empty. Give at least one record, with its file and hours.");
    }
  }

  /**
   * The spectrum of one load's cycles, for bending at each point that may be the worst; none if it
   * is steady.
   */
  public List<Spectrum> spectra(Load load) {
    Set<List<CycleCount.Cycles>> seen = new HashSet<>();
    List<Spectrum> spectra = new ArrayList<>();
    for (int i = 0; i < (load == Load.BENDING ? parts.get(0).count.bending().size() : 1); i++) {
      int measure = i;
      if (!seen.add(parts.stream().map(part -> part.count.of(load, measure)).toList())) {
        continue;
      }
      List<Spectrum.Block> all = new ArrayList<>();
      for (Part part : parts) {
        if (part.factors.get(load) > 0) {
          part.count.of(load, measure).bins().forEach(bin -> all.add(part.block(load, bin)));
        }
      }
      for (Spectrum.Block block : blocks) {
        Loads given = block.loads();
        if (given.felt(load).amplitude() > 0) {
          PerLoad<LoadRange> each =
              PerLoad.of(
                  other -> other == load ? given.felt(load) : steady(given.felt(other).mean()));
          all.add(
              new Spectrum.Block(block.name(), block.lifetime(), loads(each, given.rotates(), 1)));
        }
      }
      if (!all.isEmpty()) {
        spectra.add(new Spectrum(all));
      }
    }
    return spectra;
  }

  /** The largest loads that act together, each set held steady, for the static proofs. */
  public List<Loads> peaks() {
    List<Loads> peaks = new ArrayList<>();
    for (Part part : parts) {
      for (PerLoad<Double> peak : part.count.peaks()) {
        peaks.add(
            loads(
                PerLoad.of(load -> steady(peak.get(load) * part.factors.get(load))),
                part.source.signals().turning(),
                Objects.requireNonNullElse(part.peakFactor, 1.0)));
      }
    }
    for (Spectrum.Block block : blocks) {
      Loads given = block.loads();
      PerLoad<LoadRange> each =
          PerLoad.of(
              load -> steady(Math.copySign(given.get(load).largest(), given.get(load).mean())));
      peaks.add(loads(each, given.rotates(), Objects.requireNonNullElse(given.peakFactor(), 1.0)));
    }
    return peaks;
  }

  @Override
  public @Nullable Double duration(@Nullable Double usualSpeed) {
    double sum = parts.stream().mapToDouble(part -> part.source.serviceHours()).sum();
    for (Spectrum.Block block : blocks) {
      Double own = block.lifetime().duration(usualSpeed);
      if (own == null) {
        return null;
      }
      sum += own;
    }
    return sum;
  }

  /** The extremes of each record, and the blocks' loads. */
  @Override
  public List<Loads> allLoads() {
    return Stream.concat(
            parts.stream()
                .map(
                    part ->
                        new Loads(
                            part.extremes(Load.AXIAL),
                            part.extremes(Load.BENDING),
                            part.extremes(Load.TORSION),
                            part.source.signals().turning(),
                            Objects.requireNonNullElse(part.peakFactor, 1.0))),
            blocks.stream().map(Spectrum.Block::loads))
        .toList();
  }

  @Override
  public History times(double factor) {
    return new History(
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.source,
                        part.count,
                        part.factors.map(own -> own * factor),
                        part.peakFactor))
            .toList(),
        blocks.isEmpty() ? blocks : new Spectrum(blocks).times(factor).blocks());
  }

  @Override
  public <R> R accept(DutyVisitor<R> visitor) {
    return visitor.history(this);
  }

  private static LoadRange steady(double value) {
    return new LoadRange(value, value, false);
  }

  /** The loads are those that a point feels, so a method must not reverse them once more. */
  private static Loads loads(PerLoad<LoadRange> each, boolean turning, double peakFactor) {
    return new Loads(
        each.axial(), each.bending(), each.torsion(), turning ? null : false, peakFactor, turning);
  }
}
