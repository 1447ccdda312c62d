package org.hybridprecoder.readers.internal.stored;

import java.nio.ByteBuffer;

/** A number type: NumPy's kind (f, i or u) and a size in bytes. */
record NumberType(char kind, int bytes) {
  double read(ByteBuffer data, int index) {
    int at = index * bytes;
    if (kind == 'f') {
      return bytes == 8 ? data.getDouble(at) : data.getFloat(at);
    }
    long signed =
        switch (bytes) {
          case 1 -> data.get(at);
          case 2 -> data.getShort(at);
          case 4 -> data.getInt(at);
          default -> data.getLong(at);
        };
    return kind == 'u' && signed < 0 ? signed + Math.scalb(1.0, 8 * bytes) : (double) signed;
  }
}
