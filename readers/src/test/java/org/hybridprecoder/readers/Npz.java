package org.hybridprecoder.readers;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.math3.complex.Complex;

/** A .npz file of arrays with any number of dimensions, whose last runs fastest. */
final class Npz {
  private final Map<String, byte[]> arrays = new LinkedHashMap<>();

  Npz real(String name, IntToDoubleFunction entry, int... shape) {
    return add(name, "f8", k -> new double[] {entry.applyAsDouble(k)}, shape);
  }

  Npz complex(String name, IntFunction<Complex> entry, int... shape) {
    return add(
        name,
        "c16",
        k -> new double[] {entry.apply(k).getReal(), entry.apply(k).getImaginary()},
        shape);
  }

  private Npz add(String name, String type, IntFunction<double[]> parts, int... shape) {
    String sizes = Arrays.stream(shape).mapToObj(size -> size + ",").collect(Collectors.joining());
    String header =
        "{'descr': '<" + type + "', 'fortran_order': False, 'shape': (" + sizes + "), }\n";
    double[] values =
        IntStream.range(0, Arrays.stream(shape).reduce(1, (a, b) -> a * b))
            .mapToObj(parts)
            .flatMapToDouble(Arrays::stream)
            .toArray();
    ByteBuffer bytes =
        ByteBuffer.allocate(10 + header.length() + 8 * values.length)
            .order(ByteOrder.LITTLE_ENDIAN);
    bytes
        .put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
        .putShort((short) header.length())
        .put(header.getBytes(StandardCharsets.ISO_8859_1));
    Arrays.stream(values).forEach(bytes::putDouble);
    arrays.put(name, bytes.array());
    return this;
  }

  Path write(Path folder) throws IOException {
    Path file = folder.resolve("arrays.npz");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> array : arrays.entrySet()) {
        zip.putNextEntry(new ZipEntry(array.getKey() + ".npy"));
        zip.write(array.getValue());
      }
    }
    return file;
  }
}
