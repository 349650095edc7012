package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.FatigueOptions.Method;

/** A history is held to the spectra and the loads that it must equal, under every method. */
class HistoryTest {
  private static final String NOTCH =
      "notch: {type: 'shoulder', smallDiameter: 50, largeDiameter: 60, fillet: 3}, scf: {source: 'din743'}, ";
  private static final String SHAFT =
      "shaft: {segments: [{length: 100, diameter: 50, fillet: 3}, {length: 300, diameter: 60}], bearings: [{at: 20, locating: true}, {at: 380}], speed: 60, loadCases: [%s]}";
  private static final Engine ENGINE = new Engine(0.01, 1);

  @TempDir Path folder;
  private int files;

  private String record(String header, int rows, IntFunction<double[]> row) throws IOException {
    List<String> lines = new ArrayList<>(List.of(header));
    IntStream.range(0, rows)
        .forEach(
            i ->
                lines.add(
                    DoubleStream.of(row.apply(i))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(","))));
    return "file: '" + Files.write(folder.resolve(files++ + ".csv"), lines).getFileName() + "'";
  }

  private Document document(Method method, String keys, String fatigue) {
    String options =
        "method: '"
            + method.key()
            + "', "
            + (method == Method.SHIGLEY ? "" : "rz: 6.3, ")
            + "requiredSafety: 1.01, "
            + fatigue;
    return new Document(
        Document.parse("{material: '42CrMo4', fatigue: {" + options + "}, " + keys + "}").root(),
        Map.of(),
        folder);
  }

  private Assessment notch(Method method, String duty, String fatigue) {
    return SectionCheck.assess(CaseReader.read(document(method, NOTCH + duty, fatigue)));
  }

  private ShaftResult shaft(Method method, String loadCases) {
    return ShaftJob.check(
        CaseReader.read(document(method, SHAFT.formatted(loadCases), "miner: 'haibach'")), ENGINE);
  }

  private static double damage(Assessment assessment) {
    return Objects.requireNonNull(assessment.proof().damage()).sum();
  }

  private static void assertAlike(Assessment history, Assessment expected, double percent) {
    assertThat(history.safety().fatigue())
        .isCloseTo(expected.safety().fatigue(), withinPercentage(percent));
    assertThat(history.safety().againstYield())
        .isCloseTo(expected.safety().againstYield(), withinPercentage(percent));
    assertThat(damage(history)).isCloseTo(damage(expected), withinPercentage(20 * percent));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void oneAlternatingLoadEqualsTheSpectrumThatItHolds(Method method) throws IOException {
    Random random = new Random(1);
    for (String load : List.of("bending", "torque", "axial")) {
      for (String miner : List.of("original", "haibach", "elementary")) {
        double unit = load.equals("axial") ? 260 : load.equals("torque") ? 2.2 : 1;
        double least = unit * (-1900 - 300 * random.nextDouble());
        double[] tops = random.doubles(3, 1500 * unit, 2600 * unit).toArray();
        double steady = 500 * random.nextDouble();
        String other = load.equals("torque") ? "bending" : "torque";
        // Twelve seconds that start and end at the least value hold two cycles up to each top.
        String file =
            record(
                "time," + load + "," + other,
                13,
                i -> new double[] {i, i % 2 == 0 ? least : tops[i / 2 % 3], steady});
        String blocks =
            DoubleStream.of(tops)
                .mapToObj(
                    top ->
                        "{cycles: 60000, rotating: false, %s: {min: %s, max: %s}, %s: %s}"
                            .formatted(load, least, top, other, steady))
                .collect(Collectors.joining(","));
        String rule = "miner: '" + miner + "'";
        assertAlike(
            notch(method, "history: {" + file + ", hours: 100, rotating: false}", rule),
            notch(method, "spectrum: [" + blocks + "]", rule),
            1e-6);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aSteadyMomentOnATurningShaftIsRotatingBendingHoweverCoarseTheRows(Method method)
      throws IOException {
    Assessment expected =
        notch(
            method,
            "spectrum: [{hours: 50, speed: 600, bending: 1500, torque: 900}]",
            "miner: 'elementary'");
    for (double step : new double[] {0.0013, 0.037, 0.05, 0.1, 0.27, 1, 61.7}) {
      int rows = (int) Math.max(3, 4 / step);
      String fixed =
          record(
              "time,bendingY,bendingZ,torque", rows, i -> new double[] {i * step, 900, -1200, 900});
      String turning =
          record(
              "time,bendingY,bendingZ,torque,speed,angle",
              rows,
              i -> {
                double angle = i * step * 20 * Math.PI;
                return new double[] {
                  i * step,
                  1500 * Math.cos(angle),
                  -1500 * Math.sin(angle),
                  900,
                  600,
                  Math.toDegrees(angle) % 360
                };
              });
      // The half cycles at the ends of 40 turns are worth a quarter of a percent.
      assertAlike(
          notch(method, "history: {" + fixed + ", hours: 50}", "speed: 600"), expected, 0.25);
      assertAlike(
          notch(method, "history: {" + turning + ", hours: 50, frame: 'rotating'}", ""),
          expected,
          0.25);
    }
  }

  @Test
  void aMomentThatTurnsWithTheShaftDoesNotAlternate() throws IOException {
    String file =
        record("time,bendingY,bendingZ,speed", 50, i -> new double[] {0.03 * i, 900, 500, 600});
    assertThat(
            damage(
                notch(Method.SHIGLEY, "history: {" + file + ", hours: 50, frame: 'rotating'}", "")))
        .isZero();
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void theUtilisationsOfSeveralLoadsAdd(Method method) throws IOException {
    DoubleFunction<String> both =
        torque -> {
          try {
            return "history: {"
                + record(
                    "time,bendingY,torque",
                    9,
                    i -> new double[] {i, i % 2 * 1600 - 800, 700 + torque * (i % 2 * 2 - 1)})
                + ", hours: 1000, rotating: false}";
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        };
    ToDoubleFunction<String> use =
        loads ->
            1
                / notch(
                        method,
                        "spectrum: [{cycles: 1.8e6, rotating: false, " + loads + "}]",
                        "miner: 'elementary'")
                    .safety()
                    .fatigue();
    double bent = use.applyAsDouble("bending: {amplitude: 800}, torque: 700");
    double together = 1 / notch(method, both.apply(600), "").safety().fatigue();
    assertThat(together)
        .isGreaterThan(
            use.applyAsDouble("bending: {amplitude: 800}, torque: {mean: 700, amplitude: 600}"))
        .isCloseTo(
            bent + use.applyAsDouble("bending: 1e-9, torque: {mean: 700, amplitude: 600}"),
            withinPercentage(1e-4));
    assertThat(1 / notch(method, both.apply(0.01), "").safety().fatigue())
        .as("with a ripple")
        .isCloseTo(bent, withinPercentage(0.1));
    assertThat(damage(notch(method, both.apply(0.01), "")))
        .isCloseTo(damage(notch(method, both.apply(0), "")), withinPercentage(1));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void moreLoadOrMoreServiceNeverHelps(Method method) throws IOException {
    Random random = new Random(2);

    double[] noise = random.doubles(4 * 60, -0.6, 1).toArray();
    double[] sizes = {700, 500, 900, 40_000};
    Assessment before = null;
    for (int grown = 0; grown <= sizes.length; grown++) {
      String file =
          record(
              "time,bendingY,bendingZ,torque,axial",
              60,
              i ->
                  IntStream.rangeClosed(0, 4)
                      .mapToDouble(k -> k == 0 ? 0.1 * i : sizes[k - 1] * noise[4 * i + k - 1])
                      .toArray());
      Assessment now = notch(method, "history: {" + file + ", hours: 100}", "speed: 97");
      if (before != null) {
        assertThat(now.safety().fatigue()).isLessThan(before.safety().fatigue());
        assertThat(now.safety().againstYield()).isLessThan(before.safety().againstYield());
        assertThat(damage(now)).isGreaterThan(damage(before));
      }
      Assessment twice =
          notch(
              method,
              "history: [{" + file + ", hours: 50}, {" + file + ", hours: 150}]",
              "speed: 97");
      assertThat(damage(twice)).isCloseTo(2 * damage(now), withinPercentage(1e-6));
      before = now;
      int first = new int[] {0, 2, 3, 2, 3}[grown];
      sizes[first] *= 1.2;
      sizes[1] *= first == 0 ? 1.2 : 1;
    }
  }

  @Test
  void withoutItsHoursOrItsSpeedAHistoryIsNotProven() throws IOException {
    String file = record("time,bendingY", 5, i -> new double[] {i, 100 + 100 * (i % 2)});
    Map.of(
            "history: {" + file + ", rotating: false}",
            "history.hours",
            "history: {" + file + ", hours: 9}",
            "fatigue.speed")
        .forEach(
            (duty, key) -> {
              Assessment result = notch(Method.SHIGLEY, duty, "");
              assertThat(result.status()).isEqualTo(Status.NOT_PROVEN);
              assertThat(result.warnings()).anyMatch(warning -> warning.message().contains(key));
              assertThat(result.proof().life()).isFinite().isPositive();
            });
    assertThat(notch(Method.SHIGLEY, "history: {" + file + ", hours: 9}", "speed: 100").passed())
        .isTrue();
    assertThat(
            notch(Method.SHIGLEY, "history: {" + file + ", hours: 9, frame: 'rotating'}", "")
                .passed())
        .isTrue();
  }

  @Test
  void itIsSizedAndSwitchedToOtherUnits() throws IOException {
    String file =
        record(
            "time,bendingY,torque",
            40,
            i -> new double[] {i, 900 + 300 * Math.sin(i), 800 + 200 * Math.cos(2 * i)});
    Document input =
        document(Method.SHIGLEY, NOTCH + "history: {" + file + ", hours: 100}", "speed: 300");
    SizeResult size = SizeJob.run(CaseReader.read(input), ENGINE);
    assertThat(size.check().safety().fatigue()).isCloseTo(1.01, withinPercentage(1e-3));
    assertThat(SizeJob.run(CaseReader.read(UnitSwitch.to(UnitSystem.US, input)), ENGINE).diameter())
        .isCloseTo(size.diameter(), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aShaftUnderSteadyColumnsIsTheShaftUnderThoseLoads(Method method) throws IOException {
    String file = record("time,F [kN],T", 2, i -> new double[] {1000 * i, 30, -900});
    String loads =
        "{hours: 500, %s forces: [{at: 200, fy: %s, fz: 4000, fx: %2$s}, {at: 0, torque: %s}], gears: [{at: 300, pitchDiameter: 150, helixAngle: 15, torque: %s}]}, {cycles: 1e5, forces: [{at: 150, fz: 40000}]}";
    ShaftResult expected = shaft(method, loads.formatted("", -15_000, 900, -900));
    ShaftResult counted =
        shaft(
            method,
            loads.formatted(
                "history: {" + file + "},",
                "{column: 'F', times: -0.5}",
                "{column: 'T', times: -1}",
                "{column: 'T'}"));
    assertThat(counted.notches()).hasSameSizeAs(expected.notches());
    assertThat(counted.safety(0).fatigue())
        .isCloseTo(expected.safety(0).fatigue(), withinPercentage(0.01));
    assertAlike(
        counted.governing().check().assessment(), expected.governing().check().assessment(), 0.01);
    assertThat(counted.limits().get(0).value())
        .isCloseTo(expected.limits().get(0).value(), withinPercentage(1e-6));
  }

  @Test
  void aShaftsLoadsMayBeRecordedInEitherFrame() throws IOException {
    IntToDoubleFunction push = i -> 20_000 + 8000 * Math.sin(0.05 * i);
    String fixed =
        record(
            "time,y,z,angle",
            400,
            i -> new double[] {i / 50.0, push.applyAsDouble(i), 5000, 30 + 7.2 * i});
    String turning =
        record(
            "time,y,z,angle",
            400,
            i -> {
              double angle = Math.toRadians(30 + 7.2 * i);
              return new double[] {
                i / 50.0,
                push.applyAsDouble(i) * Math.cos(angle) + 5000 * Math.sin(angle),
                5000 * Math.cos(angle) - push.applyAsDouble(i) * Math.sin(angle),
                30 + 7.2 * i
              };
            });
    String duty =
        "{hours: 500, history: {%s}, forces: [{at: 200, fy: {column: 'y'}, fz: {column: 'z'}}, {at: 120, fy: 9000, mz: 500}]}";
    ShaftResult expected = shaft(Method.SHIGLEY, duty.formatted(fixed));
    assertAlike(
        shaft(Method.SHIGLEY, duty.formatted(turning + ", frame: 'rotating'"))
            .governing()
            .check()
            .assessment(),
        expected.governing().check().assessment(),
        1e-4);
    Diagrams ranged =
        shaft(
                Method.SHIGLEY,
                "{forces: [{at: 200, fy: {min: 12000, max: 28000}, fz: 5000}, {at: 120, fy: 9000, mz: 500}]}")
            .duties()
            .get(0)
            .diagrams();
    assertThat(expected.duties().get(0).diagrams().peakAt(Bend.DEFLECTION, 250))
        .isCloseTo(ranged.peakAt(Bend.DEFLECTION, 250), withinPercentage(0.01));
  }

  @Test
  void aShaftRefusesWhatItsRecordCannotTell() throws IOException {
    String history = "history: {" + record("time,T", 2, i -> new double[] {i, 900}) + "}, ";
    Map.of(
            history + "forces: [{at: 0, torque: {column: 'T'}}]",
            "the torques do not balance",
            history + "forces: [{at: 0, my: {column: 'T'}, fy: {min: 0, max: 1}}]",
            "loadCases[0].forces[0]: has a range",
            history + "cycles: 5, forces: [{at: 0, my: {column: 'T'}}]",
            "loadCases[0].cycles: cannot stand beside",
            history + "forces: [{at: 0, my: 5}]",
            "is followed by no load",
            "forces: [{at: 0, my: {column: 'T'}}]",
            "forces[0].my: names a column")
        .forEach(
            (duty, words) ->
                assertThatThrownBy(() -> shaft(Method.SHIGLEY, "{" + duty + "}"))
                    .hasMessageContaining(words));
  }

  @Test
  void partOfATurnProvesNothing() throws IOException {
    String steady =
        "history: {hours: 5000, "
            + record("time,bendingY", 2, i -> new double[] {10 * i, 500})
            + "}";
    assertThat(notch(Method.DIN743, steady, "speed: 1").status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(Sections.codes(notch(Method.DIN743, steady, "speed: 7.5").warnings()))
        .contains("history-short");
    assertThat(Sections.codes(notch(Method.DIN743, steady, "speed: 6").warnings()))
        .doesNotContain("history-short", "history-speed");
  }

  @Test
  void oneGaugeThatIsReadOnceATurnProvesNothing() throws IOException {
    String file = record("time,bendingY,speed", 20, i -> new double[] {i, 500, 60});
    Case input =
        CaseReader.read(
            document(
                Method.DIN743,
                NOTCH + "history: {hours: 100, frame: 'rotating', " + file + "}",
                "kv: 1"));
    assertThat(CheckJob.brief(input, ENGINE).status()).isEqualTo(Status.NOT_PROVEN);
  }
}
