package org.hybridprecoder.core.internal.manifold;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Optional;
import org.hybridprecoder.core.ComplexMatrix;
import org.hybridprecoder.core.internal.number.Digests;

/**
 * Measured responses as they were given. They must not be changed.
 *
 * @param elevationsDeg empty for one cut in azimuth
 * @param responses a row for each element, and a column for each direction
 * @param positions p in wavelengths, where the responses are known to have the factor exp(j2π p·u)
 * @param misfit the share of their energy by which the real array is said to differ
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record Samples(
    double[] azimuthsDeg,
    Optional<double[]> elevationsDeg,
    ComplexMatrix responses,
    Optional<double[][]> positions,
    double misfit) {
  /** A checksum of every angle and response, whatever file they came from. */
  public String digest() {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Double.BYTES * ((elevationsDeg.isPresent() ? 2 : 1) + 2 * responses.rows()));
    MessageDigest digest = Digests.sha256();
    for (int k = 0; k < azimuthsDeg.length; k++) {
      // Adding 0 makes −0 and 0 one number.
      bytes.clear().putDouble(azimuthsDeg[k] + 0.0);
      if (elevationsDeg.isPresent()) {
        bytes.putDouble(elevationsDeg.get()[k] + 0.0);
      }
      for (int n = 0; n < responses.rows(); n++) {
        bytes.putDouble(responses.real(n, k) + 0.0).putDouble(responses.imaginary(n, k) + 0.0);
      }
      digest.update(bytes.array());
    }
    return HexFormat.of().formatHex(digest.digest());
  }
}
