package org.shaftbench.model.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;

/** Blocks of load cycles whose damage adds up by Miner's rule. */
public record Spectrum(List<Block> blocks) implements Duty {
  /** So many cycles of one set of loads. */
  public record Block(@Nullable String name, Lifetime lifetime, Loads loads) {}

  /** Refuses an empty list. */
  public Spectrum {
    blocks = List.copyOf(blocks);
    if (blocks.isEmpty()) {
      throw new BadInput("", "is empty. Give at least one block, with cycles and loads.");
    }
  }

  @Override
  public List<Loads> allLoads() {
    return blocks.stream().map(Block::loads).toList();
  }

  @Override
  public Spectrum times(double factor) {
    return new Spectrum(
        blocks.stream().map(b -> new Block(b.name, b.lifetime, b.loads.times(factor))).toList());
  }

  @Override
  public <R> R accept(DutyVisitor<R> visitor) {
    return visitor.spectrum(this);
  }

  @Override
  public @Nullable Double duration(@Nullable Double usualSpeed) {
    double sum = 0;
    for (Block block : blocks) {
      Double hours = block.lifetime.duration(usualSpeed);
      if (hours == null) {
        return null;
      }
      sum += hours;
    }
    return sum;
  }
}
