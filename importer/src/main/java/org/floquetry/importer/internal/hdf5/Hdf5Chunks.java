package org.floquetry.importer.internal.hdf5;

import io.jhdf.AbstractNode;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.FilterPipelineMessage;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.importer.internal.common.Refusal;

/**
 * Gathers a block of a chunked dataset.
 *
 * <p>Since HDF5 1.10, a dataset with at most one unlimited axis lists its chunks by number. They
 * are counted over its largest shape, with the unlimited axis slowest (HDF5 File Format
 * Specification, appendix C). jhdf 0.13 counts over the present shape instead, so each chunk is
 * asked for by the corner under which jhdf has filed it.
 */
final class Hdf5Chunks {
  static final String REPACK = "Repack it, as with `h5repack -f NONE -l CONTI old.h5 new.h5`";

  private static final long UNLIMITED = -1;

  private final ChunkedDataset dataset;
  private final String path;
  private final int[] shape;
  private final int[] chunk;
  private final long[] largest;
  private final int[] unlimited;
  private final int elementBytes;
  private final boolean numbered;

  Hdf5Chunks(ChunkedDataset dataset, String path) {
    this.dataset = dataset;
    this.path = path;
    shape = dataset.getDimensions();
    chunk = dataset.getChunkDimensions();
    largest = dataset.getMaxSize();
    unlimited = IntStream.range(0, shape.length).filter(i -> largest[i] == UNLIMITED).toArray();
    elementBytes = dataset.getDataType().getSize();
    numbered = dataset instanceof ChunkedDatasetV4 && unlimited.length <= 1;
    requireKnownFilters();
    if (numbered && unlimited.length == 1) {
      requireNoGaps();
    }
  }

  private void requireKnownFilters() {
    try {
      dataset.getFilters();
    } catch (HdfException unknown) {
      String names =
          ((AbstractNode) dataset)
              .getHeader().getMessageOfType(FilterPipelineMessage.class).getFilters().stream()
                  .map(Hdf5Chunks::name)
                  .collect(Collectors.joining(" and "));
      throw Refusal.inDataset(
          path, "it is packed with " + names + ", which Floquetry cannot unpack", REPACK);
    }
  }

  private static String name(FilterPipelineMessage.FilterInfo filter) {
    return switch (filter.getId()) {
      case 1 -> "gzip";
      case 2 -> "shuffle";
      case 3 -> "Fletcher32";
      case 4 -> "szip";
      case 5 -> "n-bit";
      case 6 -> "scale-offset";
      default -> "the filter " + filter.getId();
    };
  }

  /** In the list of a dataset that can grow, jhdf does not count the entries that are empty. */
  private void requireNoGaps() {
    int[] last =
        IntStream.range(0, shape.length).map(i -> (shape[i] - 1) / chunk[i] * chunk[i]).toArray();
    try {
      dataset.getRawChunkBuffer(filedAt(last));
    } catch (HdfException absent) {
      throw Refusal.inDataset(
          path, "it can grow and has unused chunks, which Floquetry cannot place", REPACK);
    }
  }

  /** The bytes of a block, with the last index fastest. */
  ByteBuffer block(long[] start, int[] lengths, int count) {
    byte[] bytes = new byte[count * elementBytes];
    gather(
        Arrays.stream(start).mapToInt(Math::toIntExact).toArray(),
        lengths,
        new int[shape.length],
        0,
        bytes);
    return ByteBuffer.wrap(bytes);
  }

  private void gather(int[] start, int[] lengths, int[] corner, int axis, byte[] block) {
    if (axis == shape.length) {
      new Overlap(start, lengths, corner).copy(0, unpacked(corner), 0, block, 0);
      return;
    }
    for (int at = start[axis] / chunk[axis] * chunk[axis];
        at < start[axis] + lengths[axis];
        at += chunk[axis]) {
      corner[axis] = at;
      gather(start, lengths, corner, axis + 1, block);
    }
  }

  /** An absent chunk is refused, as zeros in its place would pass for metal. */
  private byte[] unpacked(int[] corner) {
    int[] key = filedAt(corner);
    String which = "its chunk at " + Arrays.toString(corner);
    try {
      dataset.getRawChunkBuffer(key);
    } catch (HdfException absent) {
      throw Refusal.inDataset(
          path,
          which + " was never written, or cannot be found",
          REPACK + ", if the fill value is meant there; otherwise export it again");
    }
    byte[] bytes = dataset.getDecompressedChunk(key);
    if (bytes.length < Arrays.stream(chunk).reduce(elementBytes, Math::multiplyExact)) {
      throw Refusal.inDataset(path, which + " cannot be unpacked", REPACK);
    }
    return bytes;
  }

  private int[] filedAt(int[] corner) {
    if (!numbered) {
      return corner;
    }
    long number = unlimited.length == 0 ? 0 : corner[unlimited[0]] / chunk[unlimited[0]];
    for (int axis = 0; axis < shape.length; axis++) {
      if (largest[axis] != UNLIMITED) {
        number = number * chunksAlong(axis, largest[axis]) + corner[axis] / chunk[axis];
      }
    }
    int[] key = new int[shape.length];
    for (int axis = shape.length - 1; axis > 0; axis--) {
      long count = chunksAlong(axis, shape[axis]);
      key[axis] = (int) (number % count) * chunk[axis];
      number /= count;
    }
    key[0] = Math.toIntExact(number * chunk[0]);
    return key;
  }

  private long chunksAlong(int axis, long length) {
    return (length - 1) / chunk[axis] + 1;
  }

  /** What a block and the chunk at a corner have in common. */
  private final class Overlap {
    private final int[] start;
    private final int[] lengths;
    private final int[] corner;

    Overlap(int[] start, int[] lengths, int[] corner) {
      this.start = start;
      this.lengths = lengths;
      this.corner = corner;
    }

    void copy(int axis, byte[] source, int sourceRow, byte[] target, int targetRow) {
      int first = Math.max(start[axis], corner[axis]);
      int count = Math.min(start[axis] + lengths[axis], corner[axis] + chunk[axis]) - first;
      int from = sourceRow * chunk[axis] + first - corner[axis];
      int to = targetRow * lengths[axis] + first - start[axis];
      if (axis == shape.length - 1) {
        System.arraycopy(
            source, from * elementBytes, target, to * elementBytes, count * elementBytes);
        return;
      }
      for (int i = 0; i < count; i++) {
        copy(axis + 1, source, from + i, target, to + i);
      }
    }
  }
}
