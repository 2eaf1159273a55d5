package org.floquetry.importer.internal.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.CompactDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;

/** The numbers of a dataset, or of one member of its compound type, read a block at a time. */
public final class Hdf5Array {
  private static final int LARGEST_ELEMENT = 256;

  private final Dataset dataset;
  private final String path;
  private final DataType type;
  private final int offset;
  private final int[] shape;

  Hdf5Array(Dataset dataset, String path) {
    this(dataset, path, dataset.getDataType(), 0);
    double chunkBytes = type.getSize();
    if (dataset instanceof ChunkedDataset chunked) {
      for (int length : chunked.getChunkDimensions()) {
        chunkBytes *= length;
      }
    }
    if (type.getSize() > LARGEST_ELEMENT || chunkBytes > Limits.CHUNK_BYTES) {
      throw refusal(
          "its elements or chunks are larger than the limits of "
              + LARGEST_ELEMENT
              + " bytes and "
              + (Limits.CHUNK_BYTES >> 20)
              + " MB",
          "Repack it with smaller chunks");
    }
    if (shape.length == 0 || dataset.isEmpty()) {
      throw refusal(
          "it holds no array, or keeps it in another file",
          Hdf5Chunks.REPACK + ", or export it again");
    }
    if (dataset instanceof ContiguousDataset contiguous
        && contiguous.getDataAddress() > dataset.getHdfFile().size() - dataset.getSizeInBytes()) {
      throw refusal(
          "it reaches past the end of the file, which is damaged or cut off",
          "Copy or export it again");
    }
  }

  private Hdf5Array(Dataset dataset, String path, DataType type, int offset) {
    this.dataset = dataset;
    this.path = path;
    this.type = type;
    this.offset = offset;
    long[] lengths = dataset.getDimensionsAsLong();
    shape = new int[lengths.length];
    for (int i = 0; i < shape.length; i++) {
      if (lengths[i] < 1 || lengths[i] > (shape.length == 1 ? Limits.ROWS : Limits.AXIS_LENGTH)) {
        throw refusal(
            "its shape "
                + Arrays.toString(lengths)
                + " is empty or beyond the limit of "
                + Limits.AXIS_LENGTH
                + " along an axis and "
                + Limits.ROWS
                + " in a list",
            "Export a smaller region");
      }
      shape[i] = (int) lengths[i];
    }
  }

  public int[] shape() {
    return shape.clone();
  }

  public boolean isCompound() {
    return type instanceof CompoundDataType;
  }

  /** The member that has one of some names, in either case. */
  public Hdf5Array member(String... names) {
    if (type instanceof CompoundDataType compound) {
      for (CompoundDataType.CompoundDataMember member : compound.getMembers()) {
        if (List.of(names).contains(member.getName().toLowerCase(Locale.ROOT))) {
          return new Hdf5Array(dataset, path, member.getDataType(), offset + member.getOffset());
        }
      }
    }
    throw refusal(
        "it has no member '" + names[0] + "', so it is a scalar or not a phasor",
        "Export the complex vector field");
  }

  /** The real and imaginary part of a complex array, or a real array alone. */
  public List<Hdf5Array> parts() {
    return isCompound()
        ? List.of(member("re", "r", "real"), member("im", "i", "imag"))
        : List.of(this);
  }

  void requireShape(int... expected) {
    if (!Arrays.equals(shape, expected)) {
      throw refusal(
          "its shape "
              + Arrays.toString(shape)
              + " contradicts the coordinates, which call for "
              + Arrays.toString(expected),
          "Export the file again, or correct `datasets` and `order`");
    }
  }

  /** Every number, with the last index fastest. */
  double[] all() {
    return block(new long[shape.length], shape);
  }

  /** Every number as a finite coordinate in metres. */
  public double[] coordinates(double unit) {
    double[] coordinates = all();
    for (int i = 0; i < coordinates.length; i++) {
      if (Double.isNaN(coordinates[i])) {
        throw refusal("a coordinate is NaN", "Export the file again");
      }
      coordinates[i] = coordinates[i] * unit + 0.0;
    }
    return coordinates;
  }

  /** The numbers of a block, with the last index fastest. Nothing outside it is loaded. */
  double[] block(long[] start, int[] lengths) {
    double count = 1;
    for (int length : lengths) {
      count *= length;
    }
    Limits.requireMapPoints(count);
    int stride = dataset.getDataType().getSize();
    double[] values;
    if (dataset instanceof CompactDataset compact) {
      values =
          cut(
              decode(
                  compact.getDataBuffer().slice(),
                  type,
                  offset,
                  stride,
                  (int) dataset.getSize(),
                  path),
              start,
              lengths,
              (int) count);
    } else {
      ByteBuffer bytes =
          dataset instanceof ChunkedDataset chunked
              ? new Hdf5Chunks(chunked, path).block(start, lengths, (int) count)
              : ((DatasetBase) dataset).getSliceDataBuffer(start, lengths);
      values = decode(bytes, type, offset, stride, (int) count, path);
    }
    for (double value : values) {
      if (Math.abs(value) >= Limits.MAGNITUDE) {
        throw refusal(
            "it holds " + value + ", which no field or coordinate reaches",
            "Check that the simulation converged, and export the file again");
      }
    }
    return values;
  }

  Refusal refusal(String cause, String remedy) {
    return Refusal.inDataset(path, cause, remedy);
  }

  /** Decodes by hand because jhdf would build nested arrays for every member of a compound. */
  static double[] decode(
      ByteBuffer bytes, DataType type, int offset, int stride, int count, String path) {
    boolean floating = type instanceof FloatingPoint;
    if (!(floating || type instanceof FixedPoint) || (type.getSize() != 4 && type.getSize() != 8)) {
      throw Refusal.inDataset(
          path,
          "it does not hold numbers of 32 or 64 bits",
          "Store them in single or double precision");
    }
    bytes.order(((OrderedDataType) type).getByteOrder());
    boolean wide = type.getSize() == 8;
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      int at = i * stride + offset;
      if (floating) {
        values[i] = wide ? bytes.getDouble(at) : bytes.getFloat(at);
      } else {
        values[i] = wide ? (double) bytes.getLong(at) : bytes.getInt(at);
      }
    }
    return values;
  }

  /** jhdf cannot slice a compact dataset, which is under 64 kB. */
  private double[] cut(double[] whole, long[] start, int[] lengths, int count) {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      int rest = i;
      int source = 0;
      int stride = 1;
      for (int index = shape.length - 1; index >= 0; index--) {
        source += ((int) start[index] + rest % lengths[index]) * stride;
        rest /= lengths[index];
        stride *= shape[index];
      }
      values[i] = whole[source];
    }
    return values;
  }
}
