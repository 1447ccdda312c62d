package org.hybridprecoder.readers.internal.stored;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads MAT-files of level 4. Each variable is five 32-bit integers (type, rows, columns, whether
 * it is complex, the length of its name), its name, and its real and imaginary parts by columns.
 * The type's decimal digits are the byte order, 0, the number type, and the class.
 */
final class Mat4Reader {
  private static final int HEADER = 20;
  private static final int LONGEST_NAME = 256;
  private static final int FULL_CLASS = 0;
  private static final int SPARSE_CLASS = 2;
  private static final List<NumberType> TYPES =
      List.of(
          new NumberType('f', 8),
          new NumberType('f', 4),
          new NumberType('i', 4),
          new NumberType('i', 2),
          new NumberType('u', 2),
          new NumberType('u', 1));

  private Mat4Reader() {}

  /** The format has no mark, so the first header must make sense. No text does. */
  static boolean recognises(ByteBuffer bytes) {
    return orderAt(bytes, 0).isPresent();
  }

  private static Optional<ByteOrder> orderAt(ByteBuffer bytes, int at) {
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .filter(
            order -> bytes.limit() - at >= HEADER && isHeader(bytes.slice(at, HEADER).order(order)))
        .findFirst();
  }

  private static boolean isHeader(ByteBuffer header) {
    int type = header.getInt(0) - (header.order().equals(ByteOrder.BIG_ENDIAN) ? 1000 : 0);
    return type >= 0
        && type / 10 < TYPES.size()
        && type % 10 <= SPARSE_CLASS
        && header.getInt(4) >= 0
        && header.getInt(8) >= 0
        && header.getInt(12) >>> 1 == 0
        && header.getInt(16) > 0
        && header.getInt(16) <= LONGEST_NAME;
  }

  static List<Stored> variables(ByteBuffer bytes) {
    ByteBuffer in = bytes.duplicate();
    List<Stored> variables = new ArrayList<>();
    while (in.hasRemaining()) {
      in.order(orderAt(in, in.position()).orElseThrow(BufferUnderflowException::new));
      int type = in.getInt() % 100;
      long rows = in.getInt();
      long columns = in.getInt();
      int parts = 1 + in.getInt();
      String name =
          StandardCharsets.ISO_8859_1.decode(take(in, in.getInt(), 1)).toString().replace("\0", "");
      NumberType stored = TYPES.get(type / 10);
      ByteBuffer data = take(in, rows * columns, parts * stored.bytes());
      if (type % 10 == FULL_CLASS) {
        variables.add(
            new Stored.Numeric(
                name,
                rows * columns <= 1,
                () ->
                    Tensor.of(
                        new long[] {rows, columns},
                        true,
                        index -> stored.read(data, index),
                        parts == 1
                            ? Optional.empty()
                            : Optional.of(
                                index -> stored.read(data, (int) (rows * columns) + index)))));
      } else if (type % 10 == SPARSE_CLASS) {
        variables.add(Stored.Other.sparse(name));
      }
    }
    return variables;
  }

  private static ByteBuffer take(ByteBuffer in, long count, int bytesEach) {
    if (count > in.remaining() / bytesEach) {
      throw new BufferUnderflowException();
    }
    ByteBuffer part = in.slice(in.position(), (int) count * bytesEach).order(in.order());
    in.position(in.position() + part.limit());
    return part;
  }
}
