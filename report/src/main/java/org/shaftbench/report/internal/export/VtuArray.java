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
    ByteBuffer data = buffer(Double.BYTES * values.length);
    data.asDoubleBuffer().put(values);
    return element("Float64", name, components, data.array());
  }

  static String floats(String name, int components, double[] values) {
    ByteBuffer data = buffer(Float.BYTES * values.length);
    for (double value : values) {
      data.putFloat((float) value);
    }
    return element("Float32", name, components, data.array());
  }

  static String ints(String name, int[] values) {
    ByteBuffer data = buffer(Integer.BYTES * values.length);
    data.asIntBuffer().put(values);
    return element("Int32", name, 1, data.array());
  }

  static String bytes(String name, byte[] values) {
    return element("UInt8", name, 1, values);
  }

  private static String element(String type, String name, int components, byte[] data) {
    byte[] packed = deflate(data);
    // The number of blocks, the size of a block and of the last one, and each packed size.
    ByteBuffer header = buffer(4 * Integer.BYTES).putInt(1).putInt(data.length).putInt(data.length);
    return "<DataArray type=\""
        + type
        + "\" Name=\""
        + name
        + (components == 1 ? "" : "\" NumberOfComponents=\"" + components)
        + "\" format=\"binary\">\n"
        + Base64.getEncoder().encodeToString(header.putInt(packed.length).array())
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

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
