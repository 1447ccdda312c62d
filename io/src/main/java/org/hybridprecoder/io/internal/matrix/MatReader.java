package org.hybridprecoder.io.internal.matrix;

import com.fasterxml.jackson.databind.util.ByteBufferBackedInputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.math3.complex.Complex;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.ComplexMatrix;

/**
 * Reads numeric matrices from MATLAB files of levels 5 to 7. MFL, which writes ours, allocates
 * whatever size a file declares; this reader takes memory only for bytes that are there, and
 * expands only the variable that is asked for.
 */
final class MatReader implements MatrixSource {
  static final int HEADER = 128;
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int COMPLEX_FLAG = 0x800;
  private static final int SPARSE_CLASS = 5;
  private static final int OPAQUE_CLASS = 17;

  /** The storage types, by their codes 1 to 13. */
  private static final List<String> TYPES =
      List.of("", "i1", "u1", "i2", "u2", "i4", "u4", "f4", "", "f8", "", "", "i8", "u8");

  private final Map<String, Element> variables = new LinkedHashMap<>();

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

  MatReader(ByteBuffer bytes) {
    if (bytes.limit() < HEADER) {
      throw new BufferUnderflowException();
    }
    ByteBuffer in =
        bytes
            .duplicate()
            .order(bytes.get(126) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    if (in.getShort(124) == 0x0200) {
      throw new BadInputException(
          "this is a MAT v7.3 (HDF5) file; in MATLAB, save it again with save -v7");
    }
    if (in.getShort(124) != 0x0100) {
      throw new BufferUnderflowException();
    }
    in.position(HEADER);
    while (in.hasRemaining()) {
      Element element = Element.next(in, false);
      ByteBuffer body = body(element, true);
      if ((Element.next(body, false).data().getInt() & 0xFF) != OPAQUE_CLASS) {
        Element.next(body, false);
      }
      String name = StandardCharsets.ISO_8859_1.decode(Element.next(body, false).data()).toString();
      // MATLAB keeps its own data about objects in a variable without a name.
      if (!name.isEmpty()) {
        variables.put(name, element);
      }
    }
  }

  @Override
  public Set<String> names() {
    return variables.keySet();
  }

  @Override
  public ComplexMatrix read(Optional<String> wanted) {
    String name = StoredArray.choose(names(), wanted);
    ByteBuffer body = body(Objects.requireNonNull(variables.get(name)), false);
    int flags = Element.next(body, false).data().getInt();
    int arrayClass = flags & 0xFF;
    if (arrayClass <= SPARSE_CLASS || arrayClass > 15) {
      throw new BadInputException(
          "variable "
              + name
              + (arrayClass == SPARSE_CLASS
                  ? " is sparse; save full(" + name + ")"
                  : " is not a numeric matrix"));
    }
    ByteBuffer sizes = Element.next(body, false).data();
    int[] shape =
        StoredArray.shape(
            IntStream.range(0, Math.min(64, sizes.remaining() / 4))
                .mapToLong(i -> sizes.getInt(4 * i))
                .toArray());
    Element.next(body, false);
    IntToDoubleFunction real = numbers(Element.next(body, false), shape);
    IntToDoubleFunction imaginary =
        (flags & COMPLEX_FLAG) == 0 ? index -> 0 : numbers(Element.next(body, false), shape);
    if (body.hasRemaining()) {
      throw new BufferUnderflowException();
    }
    return StoredArray.matrix(
        shape,
        (r, c) ->
            new Complex(
                real.applyAsDouble(c * shape[0] + r), imaginary.applyAsDouble(c * shape[0] + r)));
  }

  /** MATLAB stores a double matrix in the smallest type that holds its values. */
  private static IntToDoubleFunction numbers(Element element, int[] shape) {
    String code = element.type() < TYPES.size() ? TYPES.get(element.type()) : "";
    if (code.isEmpty()) {
      throw new BufferUnderflowException();
    }
    StoredArray.Type type = new StoredArray.Type(code.charAt(0), code.charAt(1) - '0');
    StoredArray.requireBytes(element.data(), (long) shape[0] * shape[1] * type.bytes());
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
