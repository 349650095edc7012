package org.shaftbench.casefile.internal.cad;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of a drawing, where it does not say so itself.
 *
 * @param layers of a DXF file, those that hold the outline; of a STEP file, the solid's name or
 *     number
 * @param axis of a DXF file: a layer, {@code y=N}, {@code x=N} or two points; of a STEP file: x, y
 *     or z
 * @param unit in place of the file's own
 */
public record ImportOptions(
    List<String> layers, @Nullable String axis, @Nullable DrawingUnit unit) {
  /** All as the file has it. */
  public static final ImportOptions NONE = new ImportOptions(List.of(), null, null);

  /** Keeps a copy. */
  public ImportOptions {
    layers = List.copyOf(layers);
  }
}
