package org.hybridprecoder.readers.internal.stored;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.hybridprecoder.readers.internal.text.InputFiles;

/**
 * A NumPy array, one index of its first dimension after another, so that it may have any size. Not
 * thread-safe.
 */
public final class NpyStream implements AutoCloseable {
  private final InputStream in;
  private final NpyReader.Header header;

  /** Of an entry of a zip, which the stream does not check itself. */
  private final OptionalLong checksum;

  private final CRC32 sum = new CRC32();
  private final Closeable owner;
  private byte[] buffer = {};

  /** Complex numbers are converted in bulk, which is several times faster than one by one. */
  private float[] singles = {};

  private double[] values = {};
  private long given;

  /** It closes the owner of the stream. */
  NpyStream(InputStream bytes, OptionalLong checksum, Closeable owner) throws IOException {
    this.checksum = checksum;
    this.owner = owner;
    InputStream buffered = new BufferedInputStream(bytes);
    int most = 2 * NpyReader.LONGEST_HEADER;
    try {
      buffered.mark(most);
      ByteBuffer head = ByteBuffer.wrap(buffered.readNBytes(most));
      header = NpyReader.header(head);
      buffered.reset();
      in = checksum.isPresent() ? new CheckedInputStream(buffered, sum) : buffered;
      in.readNBytes(head.position());
    } catch (IOException | RuntimeException e) {
      owner.close();
      throw e;
    }
  }

  /** The size of each dimension. */
  public long[] shape() {
    return header.shape().clone();
  }

  /** Whether the first dimension runs slowest, without which it cannot be read in turn. */
  public boolean isInOrder() {
    return !header.byColumns();
  }

  /** The next part, which the one after it overwrites. */
  public Tensor next() {
    long[] rest = Arrays.copyOfRange(header.shape(), 1, header.shape().length);
    try {
      if (buffer.length == 0) {
        InputFiles.requireMemory(header.bytes(rest));
        buffer = new byte[Math.toIntExact(header.bytes(rest))];
      }
      if (in.readNBytes(buffer, 0, buffer.length) < buffer.length) {
        throw new EOFException("it ends after " + given + " of " + header.shape()[0] + " parts");
      }
      if (++given == header.shape()[0]
          && (in.read() >= 0 || sum.getValue() != checksum.orElse(0))) {
        throw new IOException("its length or its checksum is wrong");
      }
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
    if (header.type().kind() != 'f' || header.parts() != 2) {
      return header.of(ByteBuffer.wrap(buffer), rest);
    }
    ByteBuffer bytes = ByteBuffer.wrap(buffer).order(header.order());
    values = values.length == 0 ? new double[buffer.length / header.type().bytes()] : values;
    if (header.type().bytes() == Double.BYTES) {
      bytes.asDoubleBuffer().get(values);
    } else {
      singles = singles.length == 0 ? new float[values.length] : singles;
      bytes.asFloatBuffer().get(singles);
      for (int k = 0; k < values.length; k++) {
        values[k] = singles[k];
      }
    }
    double[] parts = values;
    return Tensor.of(rest, false, k -> parts[2 * k], Optional.of(k -> parts[2 * k + 1]));
  }

  @Override
  public void close() {
    try {
      owner.close();
    } catch (IOException e) {
      throw Expansion.damaged(e);
    }
  }
}
