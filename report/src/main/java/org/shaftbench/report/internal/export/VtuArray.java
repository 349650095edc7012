package org.shaftbench.report.internal.export;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.zip.Deflater;

/** The DataArray elements of a VTK XML file, each as one zlib block in Base64. */
final class VtuArray {
  private VtuArray() {}

  static String doubles(String name, int components, double[] values) {
    byte[] data = new byte[Double.BYTES * values.length];
    view(data).asDoubleBuffer().put(values);
    return element("Float64", name, components, data);
  }

  static String floats(String name, int components, double[] values) {
    byte[] data = new byte[Float.BYTES * values.length];
    ByteBuffer floats = view(data);
    for (double value : values) {
      floats.putFloat((float) value);
    }
    return element("Float32", name, components, data);
  }

  static String ints(String name, int[] values) {
    byte[] data = new byte[Integer.BYTES * values.length];
    view(data).asIntBuffer().put(values);
    return element("Int32", name, 1, data);
  }

  static String bytes(String name, byte[] values) {
    return element("UInt8", name, 1, values);
  }

  private static String element(String type, String name, int components, byte[] data) {
    byte[] packed = deflate(data);
    // The number of blocks, the size of a block and of the last one, and each packed size.
    byte[] header = new byte[4 * Integer.BYTES];
    view(header).putInt(1).putInt(data.length).putInt(data.length).putInt(packed.length);
    return "<DataArray type=\""
        + type
        + "\" Name=\""
        + name
        + (components == 1 ? "" : "\" NumberOfComponents=\"" + components)
        + "\" format=\"binary\">\n"
        + Base64.getEncoder().encodeToString(header)
        + Base64.getEncoder().encodeToString(packed)
        + "\n</DataArray>\n";
  }

  private static byte[] deflate(byte[] data) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    deflater.setInput(data);
    deflater.finish();
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    byte[] chunk = new byte[1 << 16];
    while (!deflater.finished()) {
      packed.write(chunk, 0, deflater.deflate(chunk));
    }
    deflater.end();
    return packed.toByteArray();
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
