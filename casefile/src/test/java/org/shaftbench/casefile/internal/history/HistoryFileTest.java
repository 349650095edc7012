package org.shaftbench.casefile.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.HistoryFiles;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.CycleCount;
import org.shaftbench.model.internal.load.History;

class HistoryFileTest {
  @TempDir Path folder;
  private int files;

  private Case read(byte[] content, String keys) throws IOException {
    Path file = Files.write(folder.resolve("record" + files++ + ".csv"), content);
    return CaseReader.read(
        new Document(
            Document.parse("{history: {file: '" + file.getFileName() + "', " + keys + "}}").root(),
            Map.of(),
            folder));
  }

  private Case read(String text, String keys) throws IOException {
    return read(text.replace("|", "\n").getBytes(StandardCharsets.UTF_8), keys);
  }

  private static History.Part part(Case input) {
    return ((History) input.requireDuty()).parts().get(0);
  }

  private static void assertUsual(Case input) {
    History.Part part = part(input);
    assertThat(part.extremes(Load.TORSION).min()).isCloseTo(-0.25e6, within(1e-3));
    assertThat(part.extremes(Load.TORSION).max()).isCloseTo(1.5e6, within(1e-3));
    assertThat(part.source().signals().recording().duration()).isCloseTo(1, within(1e-6));
    assertThat(part.source().signals().recording().rows()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,torque|0,1500|0.5,-250|1,0",
        "Logger 7|Start time,12:00|Rate,2||Time [ms];Torque [kN·m];Note|0;1,5;\"a;|b\"|500;-0,25;|1000;0;||;;",
        "t\ttorque_kNm\r|0\t1.5E+00\r|.5\t−0.25\r|1\t+0\r|",
        "# time torque|  0   1500| 0.5  -250|# paused|  1   0 ",
        "timestamp,Torque|s,kN m|0,1.5|0.5,-0.25|timestamp,Torque|1,0",
        "\"time\",\"torque\"|2024-12-31T23:59:59.5Z,\"1,500.0\"|2025-01-01 00:00:00,-250|2025-01-01T01:00:00.5+01:00,0",
        "time,torque|01/02/2024 23:59:59.5,1500|02/02/2024 00:00:00,-250|02/02/2024 00:00:00.5,0",
        "time,torque|1/2/2024 11:59:59.5 PM,1500|1/3/2024 12:00:00 AM,-250|1/3/2024 12:00:00.5 AM,0",
        "Zeit;Mt / Nm|31.12.2024 10:00:00,0;1500|31.12.2024 10:00:00,5;-0,25 kNm|31.12.2024 10:00:01,0;0",
        "Made on the time of 3 runs||Time   GenTq  -LSShftTq|(s)  (kN-m)  (kN-m)| 5.0 1.0E+00 -1.5E+00| 5.5 1.0E+00 2.5E-01| 6.0 1.0E+00 0.0E+00"
      })
  void oneRecordInTheWaysThatItIsSaved(String text) throws IOException {
    Case input = read(text, "");
    assertUsual(input);
    assertThat(input.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-16", "UTF-16LE"})
  void inAnyEncoding(String charset) throws IOException {
    assertUsual(
        read(
            "Time\tRotTorq\n(sec)\t(kN·m)\n30\t1.5\n30.5\t-0.25\n31\t0\n"
                .getBytes(Charset.forName(charset)),
            ""));
  }

  @Test
  void theCaseNamesColumnsTheirUnitsAndTheStart() throws IOException {
    assertUsual(
        read(
            "clock,CH 1 [kNm]|0,99|7,1.5|7.5,-0.25|8,0",
            "from: 7, columns: {time: 'clock', torque: 'ch1'}"));
    assertThat(part(read("time,axial|0,1|1,2", "units: 'US'")).extremes(Load.AXIAL).max())
        .isCloseTo(8.896, within(1e-3));
    assertThat(part(read("Time RotThrust|(s) (kN)|0 1|1 2", "")).extremes(Load.AXIAL).min())
        .isEqualTo(-2000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "time,torque|0,1|1,|2,3 # line 3, column \"torque\": is empty, which leaves a gap",
        "time,torque|0,1|1,NaN|2,3 # line 3, column \"torque\": is \"NaN\", which leaves a gap",
        "time,torque|0,1|1,2|2,1|3,2|9,1|10,2 # line 6: follows a gap of 6 s",
        "time,torque|0,1|9,2|10,1|11,2|12,1 # line 3: follows a gap of 9 s",
        "time,torque|0,1||1,high # line 4, column \"torque\": is \"high\", which is not a number",
        "time,torque|0,1|1,1e99 # line 3, column \"torque\": is 1e99, but no number may exceed",
        "time,torque|0,1|2,2|1,3 # line 4: the time runs backwards",
        "time,torque,axial|0,1,1|1,2 # line 3: has 2 cells, but the header has 3",
        "time,torque|0,1|1,2,5 # line 3: has 3 cells, but the header has 2",
        "title|bendingY,torque|0,1|1,2 # line 2: the header has no column for the time",
        "time,speed|0,1|1,2 # line 1: the header has no column for a load",
        "time,torque [furlong]|0,1|1,2 # line 1, column \"torque [furlong]\": has the unknown unit",
        "time,torque|weeks,Nm|0,1|1,2 # line 2, column \"time\": has the unknown unit",
        "time,torque [kN]|0,1|1,2 # which measures a force",
        "time,torque [kNm],bendingY|0,1,1|1,2,1 # column \"bendingY\": has no unit",
        "Time RotTorq|(s) (INVALID)|0 0|1 0 # line 2, column \"RotTorq\": is marked INVALID",
        "0,9|time,torque|1,1|2,2 # line 1: is a row of numbers above the header",
        "time;torque|0;1.250|1;2 # line 2, column \"torque\": is \"1.250\", which is ambiguous",
        "time,torque|12:30,1 # line 2, column \"time\": is \"12:30\", which is no clear time",
        "time,torque,Mt|0,1,1|1,2,2 # could both be torque",
        "time,torque|0,1|1,250- # line 3, column \"torque\": is \"250-\", which is not a number",
        "time,torque|45366.41667,1|45366.41668,2 # may be seconds or a spreadsheet",
        "time,torque|0,1 # No time passes in it"
      })
  void aFaultHasItsLine(String text, String words) {
    assertThatThrownBy(() -> read(text, ""))
        .hasMessageStartingWith("history.file: in \"record0.csv\"")
        .hasMessageContaining(words);
  }

  @Test
  void aColumnThatMayBeALoadIsNotPassedOverInSilence() throws IOException {
    assertThat(read("time,torque,bendng,oil [°C]|0,1,1,1|1,2,2,1", "").warnings())
        .singleElement()
        .satisfies(warning -> assertThat(warning.message()).contains("from \"bendng\"."));
    assertThatThrownBy(() -> read("time,torque|0,1|1,2", "columns: {axial: 'push'}"))
        .hasMessageContaining("line 1: the header has no column \"push\"");
  }

  @Test
  void aSpectrumWithATimeIsAHistory() throws IOException {
    Files.writeString(folder.resolve("duty.csv"), "time,torque\n0,1\n1,2\n");
    Document input =
        new Document(Document.parse("{spectrum: 'duty.csv'}").root(), Map.of(), folder);
    assertThatThrownBy(() -> CaseReader.read(input))
        .hasMessageContaining("load history")
        .hasMessageNotContaining("hours");
  }

  @Test
  void aRecordIsReadOnceUntilItChanges() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "time,torque\n0,1\n1,2\n");
    Document input =
        new Document(Document.parse("{history: {file: 'a.csv'}}").root(), Map.of(), folder);
    List<Double> heard = new ArrayList<>();
    CycleCount first = part(CaseReader.read(input, heard::add)).count();
    assertThat(heard).contains(1.0);
    assertThat(part(CaseReader.read(input.with("history.hours", Node.of(5)))).count())
        .isSameAs(first);
    Files.createDirectory(folder.resolve("other"));
    Document moved = HistoryFiles.savedAs(folder.resolve("other/case.json"), input);
    assertThat(
            part(CaseReader.read(new Document(moved.root(), Map.of(), folder.resolve("other"))))
                .count())
        .isSameAs(first);
    Files.writeString(file, "time,torque\n0,1\n1,20\n");
    assertThat(part(CaseReader.read(input)).extremes(Load.TORSION).max()).isEqualTo(20_000);
  }
}
