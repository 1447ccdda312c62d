package org.hybridprecoder.readers.internal.stored;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import java.lang.reflect.Array;
import java.nio.BufferUnderflowException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.jspecify.annotations.Nullable;

/**
 * Reads MAT-files of version 7.3, which are HDF5, with jHDF. MATLAB lists the dimensions in
 * reverse, stores complex numbers as pairs named real and imag, and a struct as a group.
 */
final class Hdf5Reader {
  private static final String NUMERIC_CLASSES = "double|single|logical|u?int\\d+";

  private Hdf5Reader() {}

  static List<Stored> variables(Path file) {
    return children(file, "/");
  }

  private static <T> T at(Path file, String path, Function<Node, T> reader) {
    return Expansion.guarded(
        () -> {
          try (HdfFile hdf = new HdfFile(file)) {
            // jHDF would read zeros beyond the end.
            if (hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress() > hdf.size()) {
              throw new BufferUnderflowException();
            }
            return reader.apply(path.equals("/") ? hdf : hdf.getByPath(path));
          }
        });
  }

  /** Links are never followed, because they may lead to other files. #refs# is MATLAB's own. */
  private static List<Stored> children(Path file, String path) {
    return at(
        file,
        path,
        group ->
            ((Group) group)
                .getChildren().values().stream()
                    .filter(
                        child ->
                            !child.isLink()
                                && !child.getName().startsWith("#")
                                && !Stored.isText(matlabClass(child)))
                    .map(child -> variable(file, child))
                    .toList());
  }

  private static String matlabClass(Node node) {
    Attribute attribute = node.getAttribute("MATLAB_class");
    return attribute == null
        ? (node.isGroup() ? "struct" : "double")
        : String.valueOf(attribute.getData());
  }

  private static Stored variable(Path file, Node node) {
    String name = node.getName();
    String path = node.getPath().replaceFirst("/$", "");
    if (node.getAttribute("MATLAB_sparse") != null) {
      return Stored.Other.sparse(name);
    }
    if (node.isGroup() && matlabClass(node).equals("struct")) {
      return new Stored.Struct(name, () -> children(file, path));
    }
    if (!(node instanceof Dataset dataset) || !matlabClass(node).matches(NUMERIC_CLASSES)) {
      return Stored.Other.notNumeric(name);
    }
    return new Stored.Numeric(
        name,
        isEmpty(dataset) || dataset.getSize() <= 1,
        () -> at(file, path, found -> array((Dataset) found)));
  }

  /** An empty matrix stores its sizes where its entries would be. */
  private static boolean isEmpty(Dataset dataset) {
    return dataset.getAttribute("MATLAB_empty") != null;
  }

  private static Tensor array(Dataset dataset) {
    int[] sizes = isEmpty(dataset) ? new int[2] : dataset.getDimensions();
    long[] shape =
        IntStream.range(0, sizes.length).mapToLong(i -> sizes[sizes.length - 1 - i]).toArray();
    double entries = Tensor.count(shape);
    if (dataset instanceof ChunkedDataset chunked) {
      entries +=
          Arrays.stream(chunked.getChunkDimensions())
              .asDoubleStream()
              .reduce(1, (a, b) -> a * Math.abs(b));
    }
    // jHDF holds the bytes and the numbers made of them at once.
    InputFiles.requireMemory((long) (2 * entries * dataset.getDataType().getSize()));
    Object data = dataset.getDataFlat();
    return data instanceof Map<?, ?> parts
        ? Tensor.of(
            shape,
            true,
            numbers(parts.get("real"), shape),
            Optional.of(numbers(parts.get("imag"), shape)))
        : Tensor.of(shape, true, numbers(data, shape), Optional.empty());
  }

  /** jHDF gives an array of primitives, or of BigIntegers for unsigned 64-bit values. */
  private static IntToDoubleFunction numbers(@Nullable Object array, long[] shape) {
    if (array == null
        || Array.getLength(array) != Tensor.count(shape)
        || !(Array.get(array, 0) instanceof Number)) {
      throw new BufferUnderflowException();
    }
    return array instanceof double[] doubles
        ? index -> doubles[index]
        : index -> ((Number) Array.get(array, index)).doubleValue();
  }
}
