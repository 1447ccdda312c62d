package org.hybridprecoder.io.internal.matrix;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import org.hybridprecoder.core.ComplexMatrix;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Writes MATLAB level 5 files. */
public final class MatWriter {
  private MatWriter() {}

  /** The file that holds these variables. */
  public static byte[] bytes(List<Variable> variables) {
    try (MatFile file = Mat5.newMatFile()) {
      variables.forEach(variable -> file.addArray(variable.name(), matrix(variable)));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (Sink sink = Sinks.wrapNonSeeking(bytes)) {
        Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(file);
      }
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Matrix matrix(Variable variable) {
    ComplexMatrix values = variable.values();
    Matrix matrix =
        switch (variable.type()) {
          case COMPLEX -> Mat5.newComplex(values.rows(), values.columns());
          case REAL -> Mat5.newMatrix(values.rows(), values.columns());
          case INTEGER -> Mat5.newMatrix(values.rows(), values.columns(), MatlabType.Int32);
        };
    for (int c = 0; c < values.columns(); c++) {
      for (int r = 0; r < values.rows(); r++) {
        matrix.setDouble(r, c, values.real(r, c));
        if (matrix.isComplex()) {
          matrix.setImaginaryDouble(r, c, values.imaginary(r, c));
        }
      }
    }
    return matrix;
  }
}
