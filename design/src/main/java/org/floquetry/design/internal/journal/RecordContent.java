package org.floquetry.design.internal.journal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds the content of a record. The static methods read back what has a length before it. */
public final class RecordContent {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  public RecordContent whole(int value) {
    bytes.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
    return this;
  }

  /** Some numbers, with no count before them. */
  public RecordContent bare(double... values) {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * values.length);
    buffer.asDoubleBuffer().put(values);
    bytes.writeBytes(buffer.array());
    return this;
  }

  public RecordContent rows(List<double[]> rows) {
    whole(rows.size());
    rows.forEach(row -> whole(row.length).bare(row));
    return this;
  }

  public static List<double[]> rows(ByteBuffer in) {
    List<double[]> rows = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      double[] row = new double[in.getInt()];
      Arrays.setAll(row, at -> in.getDouble());
      rows.add(row);
    }
    return rows;
  }

  public RecordContent texts(List<String> texts) {
    whole(texts.size());
    for (String text : texts) {
      byte[] letters = text.getBytes(StandardCharsets.UTF_8);
      whole(letters.length).bytes.writeBytes(letters);
    }
    return this;
  }

  public static List<String> texts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      byte[] letters = new byte[in.getInt()];
      in.get(letters);
      texts.add(new String(letters, StandardCharsets.UTF_8));
    }
    return texts;
  }

  public byte[] toBytes() {
    return bytes.toByteArray();
  }
}
