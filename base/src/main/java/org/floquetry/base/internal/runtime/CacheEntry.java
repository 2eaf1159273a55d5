package org.floquetry.base.internal.runtime;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The bytes of one entry of the {@link DiskCache}: its label, each matrix after its numbers of rows
 * and columns, and a CRC-32 of them all.
 */
final class CacheEntry {
  /** A larger entry is not kept, as it is held in memory twice while it is read or written. */
  static final long MOST_BYTES = 64 << 20;

  private CacheEntry() {}

  /** A name for its file. Labels may share one, as each entry holds its own. */
  static String name(String label) {
    CRC32 sum = new CRC32();
    sum.update(label.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(
        sum.getValue() << Integer.SIZE | Integer.toUnsignedLong(label.hashCode()));
  }

  private static byte[] head(String label) {
    return (label + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private static int columns(double[][] matrix) {
    return matrix.length == 0 ? 0 : matrix[0].length;
  }

  static long bytes(String label, List<double[][]> matrices) {
    long numbers = 0;
    for (double[][] matrix : matrices) {
      numbers += 2 + (long) matrix.length * columns(matrix);
    }
    return head(label).length + Double.BYTES * numbers + Integer.BYTES;
  }

  static byte[] encoded(String label, List<double[][]> matrices) {
    ByteBuffer bytes =
        ByteBuffer.allocate((int) bytes(label, matrices)).order(ByteOrder.LITTLE_ENDIAN);
    DoubleBuffer numbers = bytes.put(head(label)).asDoubleBuffer();
    for (double[][] matrix : matrices) {
      numbers.put(matrix.length).put(columns(matrix));
      for (double[] row : matrix) {
        numbers.put(row);
      }
    }
    return bytes.putInt(bytes.limit() - Integer.BYTES, checksum(bytes.array())).array();
  }

  private static int checksum(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, bytes.length - Integer.BYTES);
    return (int) sum.getValue();
  }

  /** The matrices, or nothing if the bytes are damaged or of another label. */
  static Optional<List<double[][]>> decoded(String label, byte[] given) {
    byte[] head = head(label);
    int end = given.length - Integer.BYTES;
    ByteBuffer bytes = ByteBuffer.wrap(given).order(ByteOrder.LITTLE_ENDIAN);
    if (end < head.length
        || !Arrays.equals(head, 0, head.length, given, 0, head.length)
        || bytes.getInt(end) != checksum(given)) {
      return Optional.empty();
    }
    DoubleBuffer numbers = bytes.position(head.length).limit(end).asDoubleBuffer();
    List<double[][]> matrices = new ArrayList<>();
    while (numbers.hasRemaining()) {
      double[][] matrix = new double[(int) numbers.get()][(int) numbers.get()];
      for (double[] row : matrix) {
        numbers.get(row);
      }
      matrices.add(matrix);
    }
    return Optional.of(matrices);
  }
}
