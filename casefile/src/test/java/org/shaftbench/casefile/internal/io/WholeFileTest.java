package org.shaftbench.casefile.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.model.internal.BadInput;

class WholeFileTest {
  @TempDir Path folder;

  @Test
  void aFullDiskOrAnInterruptLeavesTheOldFileAndNoDraft() {
    Path file = folder.resolve("new/folder/result.csv");
    WholeFile.write(file, "good");
    assertThatThrownBy(
            () ->
                WholeFile.writeText(
                    file,
                    out -> {
                      out.write("half".repeat(10_000));
                      throw new IOException("No space left on device");
                    }))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("result.csv", "No space left");
    assertThatThrownBy(
            () ->
                WholeFile.writeText(
                    file,
                    out -> {
                      out.write("half");
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(file).hasContent("good");
    assertThat(file.getParent().toFile().list()).containsExactly("result.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsALinkAndThePermissions() throws IOException {
    Path file = Files.writeString(folder.resolve("case.json"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
    WholeFile.write(link, "new");
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
