package org.shaftbench.viewer.internal.window;

import java.awt.Window;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.export.ExportFormat;
import org.shaftbench.report.internal.html.Origin;
import org.shaftbench.report.internal.job.Job;

/**
 * Writes the report, the exchange files and the picture. Reports and exports are made from the case
 * as it stands, by the command line's own jobs, and never from what is on the screen.
 *
 * @param name gives the case's name, which the files are offered under
 * @param written hears of each file
 */
record Outputs(
    Window owner, Engine engine, Chooser chooser, Supplier<String> name, Consumer<Path> written) {
  /** The report's file, if it was written. */
  Optional<Path> report(Document tree) {
    return save(
        "Writing the report", "Web pages", "html", file -> WholeFile.write(file, html(tree)));
  }

  void export(Document tree, ExportFormat format, String kind) {
    save(
        "Exporting",
        kind,
        format.ending().substring(1),
        file -> {
          var exported = format.export(CaseReader.read(tree), engine);
          WholeFile.write(file, exported.text());
          if (!exported.converged()) {
            throw new CalculationException(
                file
                    + " was written, but its FE solution did not converge. Do not rely on its stresses.");
          }
        });
  }

  void study(String csv) {
    save("Saving the study", "Tables", "csv", file -> WholeFile.write(file, csv));
  }

  void picture(BufferedImage image) {
    save("Saving the picture", "Pictures", "png", file -> Pictures.write(image, file));
  }

  private String html(Document tree) {
    Case input = CaseReader.read(tree);
    return Job.fullest(input).report(input, Origin.of(tree, engine)).html();
  }

  private Optional<Path> save(String title, String kind, String ending, Consumer<Path> write) {
    Optional<Path> saved =
        chooser
            .toSave(title, name.get(), kind, ending)
            .flatMap(
                file ->
                    Waiting.on(
                        owner,
                        title,
                        () -> {
                          write.accept(file);
                          return file;
                        }));
    saved.ifPresent(written);
    return saved;
  }
}
