package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.DutyVisitor;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** The loads on a section: in a line, and as a table. */
record DutyWords(String line, Table table) {
  private static final int DIGITS = 7;
  private static final int COMPUTED_DIGITS = 4;

  static DutyWords of(Duty duty, Show show) {
    return duty.accept(new Kinds(scaled(duty, show), DIGITS));
  }

  /** The table for loads that a shaft's statics gave. */
  static Table computed(Duty duty, Show show) {
    return duty.accept(new Kinds(scaled(duty, show), COMPUTED_DIGITS)).table();
  }

  /** In the units that suit its largest loads. */
  static Show scaled(Duty duty, Show show) {
    Show scaled = show;
    for (Loads loads : duty.allLoads()) {
      for (Load load : Terms.LOADS) {
        scaled = scaled.upTo(loads.get(load).largest(), Kinds.dimension(load));
      }
    }
    return scaled;
  }

  private record Kinds(Show show, int digits) implements DutyVisitor<DutyWords> {
    @Override
    public DutyWords loads(Loads loads) {
      StringJoiner line = new StringJoiner(", ").setEmptyValue("none");
      Table table =
          new Table(
              "",
              "lrrrr",
              "Load",
              digits == DIGITS ? "As given" : "On the section",
              "Mean",
              "Amplitude",
              "Largest");
      for (Load load : Terms.LOADS) {
        if (loads.has(load)) {
          LoadRange felt = loads.felt(load);
          line.add(phrase(loads, load));
          table.row(
              head(load),
              asGiven(loads, load),
              bare(felt.mean(), load),
              bare(felt.amplitude(), load),
              bare(felt.largest(), load));
        }
      }
      if (loads.peakFactor() != null) {
        table.note(
            "The static checks take the largest loads times "
                + show.given(loads.peakFactor())
                + ".");
      }
      return new DutyWords(line.toString(), table);
    }

    @Override
    public DutyWords spectrum(Spectrum spectrum) {
      List<Load> acting = Terms.LOADS.stream().filter(spectrum::has).toList();
      List<String> heads = new ArrayList<>(List.of("Block", "Cycles"));
      acting.forEach(load -> heads.add(head(load)));
      heads.add("Peak factor");
      Table table = new Table("", "lrr" + "r".repeat(acting.size()), heads);
      int count = spectrum.blocks().size();
      for (Spectrum.Block block :
          spectrum.blocks().subList(0, Math.min(count, ProofContent.LISTED_BLOCKS))) {
        List<Object> cells = new ArrayList<>();
        cells.add((table.rows().size() + 1) + " " + Objects.requireNonNullElse(block.name(), ""));
        cells.add(Show.count(block.lifetime().cycles(), DIGITS));
        acting.forEach(load -> cells.add(asGiven(block.loads(), load)));
        cells.add(show.given(Objects.requireNonNullElse(block.loads().peakFactor(), 1.0)));
        table.row(cells);
      }
      if (count > table.rows().size()) {
        table.note(
            "These are the first of " + count + " blocks; the case at the end has them all.");
      }
      return new DutyWords("a spectrum of " + count + (count == 1 ? " block" : " blocks"), table);
    }

    @Override
    public DutyWords history(History history) {
      return HistoryContent.words(history, show);
    }

    private String phrase(Loads loads, Load load) {
      String name = load == Load.TORSION ? "torque" : Terms.lower(load);
      LoadRange range = loads.get(load);
      if (load == Load.BENDING && loads.rotates()) {
        return "rotating bending " + amount(range.largest(), load);
      }
      return range.amplitude() == 0
          ? "steady " + name + " " + amount(range.max(), load)
          : name + " from " + amount(range.min(), load) + " to " + amount(range.max(), load);
    }

    private String amount(double value, Load load) {
      return show.words("{}", dimension(load).of(value));
    }

    private String asGiven(Loads loads, Load load) {
      LoadRange range = loads.get(load);
      return bare(range.min(), load)
          + (range.amplitude() > 0 ? " to " + bare(range.max(), load) : "")
          + (load == Load.BENDING && loads.rotates() && range.largest() > 0 ? ", rotating" : "");
    }

    private String bare(double value, Load load) {
      return Show.count(show.value(value, dimension(load)), digits);
    }

    private String head(Load load) {
      String name =
          switch (load) {
            case AXIAL -> "Axial force";
            case BENDING -> "Bending moment";
            case TORSION -> "Torque";
          };
      return show.head(name, dimension(load));
    }

    private static Dimension dimension(Load load) {
      return load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT;
    }
  }
}
