package org.hybridprecoder.readers.internal.stored;

import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;

/**
 * Reads numeric matrices and structs from MATLAB files of levels 5 to 7. It takes memory only for
 * bytes that are there, whatever size a file declares, and expands only the variable that is asked
 * for.
 */
final class MatReader {
  static final int HEADER = 128;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int CELL_CLASS = 1;
  private static final int STRUCT_CLASS = 2;
  private static final int CHAR_CLASS = 4;
  private static final int SPARSE_CLASS = 5;
  private static final int LAST_NUMERIC_CLASS = 15;
  private static final int OPAQUE_CLASS = 17;

  /** The storage types, by their codes 1 to 13. */
  private static final List<String> TYPES =
      List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

  private MatReader() {}

  private record Element(int type, ByteBuffer data) {
    /** Reads the next element; one that runs past the end is cut there if {@code partial}. */
    static Element next(ByteBuffer in, boolean partial) {
      int tag = in.getInt();
      boolean small = tag >>> 16 != 0;
      long declared = small ? tag >>> 16 : Integer.toUnsignedLong(in.getInt());
      if (declared > (small ? 4 : in.remaining()) && !partial) {
        throw new BufferUnderflowException();
      }
      int length = (int) Math.min(declared, in.remaining());
      Element element =
          new Element(tag & 0xFFFF, in.slice(in.position(), length).order(in.order()));
      int padded = small ? 4 : tag == COMPRESSED ? length : (length + 7) / 8 * 8;
      in.position(in.position() + Math.min(padded, in.remaining()));
      return element;
    }
  }

  /** Judges by a file's first {@link #HEADER} bytes. */
  static boolean recognises(String head) {
    return head.matches(
            "(?s).{124}(\\x00[\\x01\\x02]IM|[\\x01\\x02]\\x00MI)|MATLAB .\\.. MAT-file.*")
        || (head.startsWith("MATLAB") && "MATLAB 5.0 MAT-file".startsWith(head));
  }

  private static ByteBuffer ordered(ByteBuffer bytes) {
    if (bytes.limit() < HEADER) {
      throw new BufferUnderflowException();
    }
    return bytes
        .duplicate()
        .order(bytes.get(126) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
  }

  /** Whether a recognised file is of version 7.3, which only begins like the others. */
  static boolean isHdf5(ByteBuffer bytes) {
    return ordered(bytes).getShort(124) == 0x0200;
  }

  static List<Stored> variables(ByteBuffer bytes) {
    ByteBuffer in = ordered(bytes);
    if (in.getShort(124) != 0x0100) {
      throw new BufferUnderflowException();
    }
    in.position(HEADER);
    List<Stored> variables = new ArrayList<>();
    while (in.hasRemaining()) {
      Element element = Element.next(in, false);
      String name = Head.read(body(element, true)).name();
      // MATLAB keeps its own data about objects in a variable without a name.
      if (!name.isEmpty()) {
        variable(name, element).ifPresent(variables::add);
      }
    }
    return variables;
  }

  /** What every variable begins with. */
  private record Head(int flags, List<Long> sizes, String name) {
    static Head read(ByteBuffer body) {
      int flags = Element.next(body, false).data().getInt();
      ByteBuffer sizes =
          (flags & 0xFF) == OPAQUE_CLASS
              ? ByteBuffer.allocate(0)
              : Element.next(body, false).data();
      return new Head(
          flags,
          IntStream.range(0, Math.min(64, sizes.remaining() / 4))
              .mapToObj(i -> (long) sizes.getInt(4 * i))
              .toList(),
          StandardCharsets.ISO_8859_1.decode(Element.next(body, false).data()).toString());
    }
  }

  /** Empty for text, and for a struct's field that holds nothing. */
  private static Optional<Stored> variable(String name, Element element) {
    if (!element.data().hasRemaining()) {
      return Optional.empty();
    }
    Head head = Head.read(body(element, true));
    int arrayClass = head.flags() & 0xFF;
    boolean single = head.sizes().stream().allMatch(size -> size == 1);
    if (arrayClass > SPARSE_CLASS && arrayClass <= LAST_NUMERIC_CLASS) {
      return Optional.of(
          new Stored.Numeric(
              name, single || head.sizes().contains(0L), () -> array(body(element, false))));
    }
    if (arrayClass == STRUCT_CLASS && single) {
      return Optional.of(new Stored.Struct(name, () -> fields(body(element, false))));
    }
    return isText(element)
        ? Optional.empty()
        : Optional.of(
            arrayClass == SPARSE_CLASS ? Stored.Other.sparse(name) : Stored.Other.notNumeric(name));
  }

  /** Characters, a cell of them, or an object such as a string. */
  private static boolean isText(Element element) {
    ByteBuffer body = body(element, true);
    int arrayClass = Head.read(body).flags() & 0xFF;
    if (arrayClass == OPAQUE_CLASS) {
      // The name of its type system comes before that of its class.
      Element.next(body, false);
      return Stored.isText(
          StandardCharsets.ISO_8859_1.decode(Element.next(body, false).data()).toString());
    }
    // A cell is expanded only if it begins with text.
    return arrayClass == CHAR_CLASS
        || (arrayClass == CELL_CLASS
            && body.hasRemaining()
            && areCharacters(Element.next(body, true))
            && holdsOnlyCharacters(body(element, false)));
  }

  private static boolean holdsOnlyCharacters(ByteBuffer cell) {
    Head.read(cell);
    while (cell.hasRemaining()) {
      if (!areCharacters(Element.next(cell, false))) {
        return false;
      }
    }
    return true;
  }

  private static boolean areCharacters(Element entry) {
    return entry.data().hasRemaining()
        && (Head.read(body(entry, true)).flags() & 0xFF) == CHAR_CLASS;
  }

  /** A struct holds the length of a name, all the names padded to it, and then each field. */
  private static List<Stored> fields(ByteBuffer body) {
    Head.read(body);
    int length = Element.next(body, false).data().getInt();
    String names = StandardCharsets.ISO_8859_1.decode(Element.next(body, false).data()).toString();
    if (length < 1 || names.length() % length != 0) {
      throw new BufferUnderflowException();
    }
    List<Stored> fields = new ArrayList<>();
    for (int at = 0; at < names.length(); at += length) {
      variable(
              names.substring(at, at + length).replaceFirst("(?s)\0.*", ""),
              Element.next(body, false))
          .ifPresent(fields::add);
    }
    return fields;
  }

  private static Tensor array(ByteBuffer body) {
    Head head = Head.read(body);
    long[] shape = head.sizes().stream().mapToLong(Long::longValue).toArray();
    IntToDoubleFunction real = numbers(Element.next(body, false), shape);
    Optional<IntToDoubleFunction> imaginary =
        (head.flags() & COMPLEX_FLAG) == 0
            ? Optional.empty()
            : Optional.of(numbers(Element.next(body, false), shape));
    if (body.hasRemaining()) {
      throw new BufferUnderflowException();
    }
    return Tensor.of(shape, true, real, imaginary);
  }

  /** MATLAB stores a double matrix in the smallest type that holds its values. */
  private static IntToDoubleFunction numbers(Element element, long[] shape) {
    String code = element.type() < TYPES.size() ? TYPES.get(element.type()) : "";
    if (code.isEmpty()) {
      throw new BufferUnderflowException();
    }
    NumberType type = new NumberType(code.charAt(0), code.charAt(1) - '0');
    StoredArray.requireBytes(element.data(), (long) Tensor.count(shape) * type.bytes());
    return index -> type.read(element.data(), index);
  }

  private static ByteBuffer body(Element element, boolean headOnly) {
    ByteBuffer data = element.data().duplicate().order(element.data().order());
    if (element.type() == COMPRESSED) {
      Expansion.Source stream =
          () -> new InflaterInputStream(new ByteBufferBackedInputStream(data.duplicate()));
      return body(
          Element.next(
              ByteBuffer.wrap(headOnly ? Expansion.head(stream, 1024) : Expansion.whole(stream))
                  .order(data.order()),
              headOnly));
    }
    return body(new Element(element.type(), data));
  }

  private static ByteBuffer body(Element element) {
    if (element.type() != MATRIX) {
      throw new BufferUnderflowException();
    }
    return element.data();
  }
}
