package org.shaftbench.casefile.internal.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shaftbench.casefile.internal.read.Cases.MILL;
import static org.shaftbench.casefile.internal.read.Cases.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.SteelGroup;

class SideFileTest {
  @TempDir Path folder;

  @Test
  void aSpectrumFromASpreadsheetIsTheOneWrittenOut() throws IOException {
    Document fromFile =
        naming(
            "spectrum",
            """
            Duty of stand 3;;;;
            Block;Cycles;Bending [kN·m];Torque min (kNm);Torque max (kNm);Remark
            run;1.000.000;2,5;0;1.200;measured

            stall;2.000;7;;;
            """);
    Document written =
        Cases.mill(
                "spectrum",
                "[{name: 'run', cycles: 1e6, bending: 2500, torque: {min: 0, max: 1.2e6}},"
                    + " {name: 'stall', cycles: 2000, bending: 7000}]")
            .without("loads");
    assertThat(CaseReader.read(fromFile).duty()).isEqualTo(CaseReader.read(written).duty());
  }

  @Test
  void aFaultInASpectrumNamesFileLineAndColumn() throws IOException {
    assertThat(refusal(naming("spectrum", "cycles,Bending\n10,5\n\n-1,5\n")))
        .hasMessageStartingWith("spectrum: in \"side.txt\": line 4, column \"cycles\": is -1");
  }

  @Test
  void noColumnOfLoadsIsPassedOverInSilence() throws IOException {
    assertThat(refusal(naming("spectrum", "cycles,bending,torqe\n10,5,7\n")))
        .hasMessageContaining("Did you mean \"torque\"?");
    assertThat(CaseReader.read(naming("spectrum", "cycles,bending,#torque\n10,5,7\n")).duty())
        .isEqualTo(CaseReader.read(naming("spectrum", "cycles,bending\n10,5\n")).duty());
  }

  @Test
  void ownSteelsComeFromJsonOrCsv() throws IOException {
    Steel expected = new Steel("Forge 7", Steel.Catalogue.OWN, "", 900, 700, SteelGroup.NITRIDING);
    for (String file :
        new String[] {
          "Steel;Rm [MPa];Rp0.2 [MPa];Group\nForge 7;900;700;Nitriding\n",
          "// ours\n{units: 'US', materials: [{name: 'Forge 7', ultimate: '900 MPa',"
              + " yield: 101.526416411146, group: 'nitriding'}]}"
        }) {
      Document input = naming("materials", file).with("material", Node.of("forge-7"));
      assertThat(CaseReader.read(input).material().steel()).isEqualTo(expected);
    }
  }

  @Test
  void aMissingFileIsNamed() {
    assertThat(refusal(MILL.with("materials", Node.of("absent.json"))))
        .hasMessageContainingAll("materials", "absent.json", "no such file");
  }

  private Document naming(String key, String content) throws IOException {
    Files.writeString(folder.resolve("side.txt"), content);
    Path file = folder.resolve("case.json");
    Files.writeString(file, MILL.without("loads").with(key, Node.of("side.txt")).text());
    return Document.read(file);
  }

  @Test
  void noRowIsLostOrShifted() throws IOException {
    String header = "name,cycles,bending,torque\n";
    for (String above :
        List.of("jam,5000,1100,1000", "#1,5e3,,-1 kN·m", "cycles,bending\n5000,1100")) {
      assertThat(refusal(naming("spectrum", above + "\n" + header + "run,1e8,300,400\n")))
          .hasMessageContaining("is a row of numbers above the header");
    }
    assertThat(refusal(naming("spectrum", header + "run,1e8,300,400\njam,5000,1000\n")))
        .hasMessageContaining("line 3: has 3 cells, but the header has 4");
    assertThat(refusal(naming("materials", "A,900,700\nname,Rm,Re\nB,800,600\n")))
        .hasMessageContaining("line 1: is a row of numbers above the header");
    assertThat(
            CaseReader.read(naming("spectrum", header + "#1,5e3,1e3,-4\n#2,10,3,4\n"))
                .duty()
                .allLoads())
        .hasSize(2);
  }
}
