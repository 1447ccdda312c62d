package org.hybridprecoder.readers.internal.matrix;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.readers.internal.stored.NpyReader;

/** Writes NumPy's .npz format. */
public final class NpzWriter {
  private static final int ALIGNMENT = 64;

  private NpzWriter() {}

  /** The file that holds these variables. */
  public static byte[] bytes(List<Variable> variables) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (Variable variable : variables) {
        zip.putNextEntry(new ZipEntry(variable.name() + ".npy"));
        zip.write(npy(variable));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static byte[] npy(Variable variable) {
    ComplexMatrix values = variable.values();
    String type =
        switch (variable.type()) {
          case COMPLEX -> "c16";
          case REAL -> "f8";
          case INTEGER -> "i4";
        };
    String header =
        "{'descr': '<"
            + type
            + "', 'fortran_order': False, 'shape': ("
            + values.rows()
            + ", "
            + values.columns()
            + "), }";
    int lead = NpyReader.MAGIC.length() + 4;
    header += " ".repeat(ALIGNMENT - 1 - (lead + header.length()) % ALIGNMENT) + "\n";
    ByteBuffer out =
        ByteBuffer.allocate(
                lead
                    + header.length()
                    + values.rows() * values.columns() * Integer.parseInt(type.substring(1)))
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put(NpyReader.MAGIC.getBytes(StandardCharsets.ISO_8859_1))
        .put((byte) 1)
        .put((byte) 0)
        .putShort((short) header.length())
        .put(header.getBytes(StandardCharsets.ISO_8859_1));
    for (int r = 0; r < values.rows(); r++) {
      for (int c = 0; c < values.columns(); c++) {
        switch (variable.type()) {
          case COMPLEX -> out.putDouble(values.real(r, c)).putDouble(values.imaginary(r, c));
          case REAL -> out.putDouble(values.real(r, c));
          case INTEGER -> out.putInt((int) values.real(r, c));
        }
      }
    }
    return out.array();
  }
}
