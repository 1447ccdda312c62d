package org.hybridprecoder.readers.internal.matrix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.hybridprecoder.core.ComplexMatrix;

/**
 * Writes uncompressed MAT-files of level 5. After a header of 128 bytes, each variable is an
 * element that holds others: its flags, sizes, name, real parts and imaginary parts. An element is
 * a type, a length, and data padded to 8 bytes. MFL, the one Java library for this, needs {@code
 * sun.misc.Unsafe}.
 */
public final class MatWriter {
  private static final int HEADER = 128;
  private static final int DESCRIPTION = 116;
  private static final short VERSION = 0x0100;
  private static final int TAG = 8;

  // The types of elements.
  private static final int INT8 = 1;
  private static final int INT32 = 5;
  private static final int UINT32 = 6;
  private static final int DOUBLE = 9;
  private static final int MATRIX = 14;

  // The flags of a variable.
  private static final int DOUBLE_CLASS = 6;
  private static final int INT32_CLASS = 12;
  private static final int COMPLEX_FLAG = 0x800;

  private MatWriter() {}

  /** The file that holds these variables. */
  public static byte[] bytes(List<Variable> variables) {
    ByteBuffer out =
        ByteBuffer.allocate(
                HEADER + variables.stream().mapToInt(variable -> TAG + length(variable)).sum())
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put(
            Arrays.copyOf(
                "MATLAB 5.0 MAT-file, written by hybrid-precoder"
                    .getBytes(StandardCharsets.US_ASCII),
                DESCRIPTION))
        .putLong(0)
        .putShort(VERSION)
        .putShort((short) ('M' << 8 | 'I'));
    variables.forEach(variable -> put(out, variable));
    return out.array();
  }

  private static int padded(int length) {
    return (length + 7) / 8 * 8;
  }

  private static int parts(Variable variable) {
    return variable.type() == Variable.Type.COMPLEX ? 2 : 1;
  }

  private static int lengthOfPart(Variable variable) {
    return variable.values().rows()
        * variable.values().columns()
        * (variable.type() == Variable.Type.INTEGER ? Integer.BYTES : Double.BYTES);
  }

  private static int length(Variable variable) {
    return 2 * (TAG + 2 * Integer.BYTES)
        + TAG
        + padded(variable.name().length())
        + parts(variable) * (TAG + padded(lengthOfPart(variable)));
  }

  private static void put(ByteBuffer out, Variable variable) {
    ComplexMatrix values = variable.values();
    boolean whole = variable.type() == Variable.Type.INTEGER;
    out.putInt(MATRIX).putInt(length(variable));
    out.putInt(UINT32)
        .putInt(2 * Integer.BYTES)
        .putInt((whole ? INT32_CLASS : DOUBLE_CLASS) | (parts(variable) == 2 ? COMPLEX_FLAG : 0))
        .putInt(0);
    out.putInt(INT32).putInt(2 * Integer.BYTES).putInt(values.rows()).putInt(values.columns());
    out.putInt(INT8)
        .putInt(variable.name().length())
        .put(variable.name().getBytes(StandardCharsets.US_ASCII));
    out.position(padded(out.position()));
    for (int part = 0; part < parts(variable); part++) {
      out.putInt(whole ? INT32 : DOUBLE).putInt(lengthOfPart(variable));
      for (int c = 0; c < values.columns(); c++) {
        for (int r = 0; r < values.rows(); r++) {
          if (whole) {
            out.putInt((int) values.real(r, c));
          } else {
            out.putDouble(part == 0 ? values.real(r, c) : values.imaginary(r, c));
          }
        }
      }
      out.position(padded(out.position()));
    }
  }
}
