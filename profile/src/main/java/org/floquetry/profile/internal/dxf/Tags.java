package org.floquetry.profile.internal.dxf;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.importer.internal.common.TextFiles;
import org.floquetry.profile.internal.dxf.Entity.Tag;

/** Reads the group codes and values of a DXF file, text or binary, and parts them into records. */
final class Tags {
  private static final int MOST_BYTES = 30_000_000;
  private static final String BINARY = "AutoCAD Binary DXF\r\n\u001a\0";

  /** The code that announces a two-byte code in a binary file of release 12. */
  private static final int WIDE_CODE = 255;

  private static final int COMMENT = 999;

  private final List<Entity> records =
      new ArrayList<>(List.of(new Entity("", "", new ArrayList<>())));
  private final CodePage codePage = new CodePage();

  private Tags() {}

  static List<Entity> read(Path file) {
    Tags tags = new Tags();
    try {
      long size = Files.size(file);
      Checks.require(
          size <= MOST_BYTES,
          "It has "
              + size
              + " bytes, and the limit is "
              + MOST_BYTES
              + ". Save the one element alone.");
      byte[] bytes = Files.readAllBytes(file);
      // One character stands for each byte until the code page is known.
      String raw = new String(bytes, StandardCharsets.ISO_8859_1);
      Checks.require(!raw.startsWith("AC10"), "It is a DWG file. Save the drawing as DXF.");
      if (raw.startsWith(BINARY)) {
        tags.readBinary(
            ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(BINARY.length()));
      } else {
        tags.readText(raw.indexOf(0) >= 0 || raw.startsWith("ï»¿") ? asUtf8(file) : raw);
      }
    } catch (IOException fault) {
      throw new DesignException(
          (fault instanceof NoSuchFileException ? "There is no such file" : "It cannot be read")
              + ". Check the path.");
    }
    return tags.records;
  }

  /** The bytes of a file that an editor has saved as UTF-16, or with a byte-order mark. */
  private static String asUtf8(Path file) throws IOException {
    StringWriter text = new StringWriter();
    try (BufferedReader reader = TextFiles.open(file)) {
      reader.transferTo(text);
    }
    return new String(
        text.toString().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }

  private void readText(String raw) {
    Iterator<String> lines = raw.lines().iterator();
    int line = 0;
    while (lines.hasNext()) {
      String code = lines.next().strip();
      line++;
      if (code.isEmpty()) {
        continue;
      }
      int number;
      try {
        number = Integer.parseInt(code);
      } catch (NumberFormatException word) {
        throw new DesignException(
            "Line "
                + line
                + " is no group code, so this is not a DXF file, or a damaged one. Save the drawing"
                + " as DXF.");
      }
      if (lines.hasNext() && !add(number, lines.next(), "on line ", ++line)) {
        return;
      }
    }
    throw cutOff("line " + line);
  }

  private void readBinary(ByteBuffer bytes) {
    try {
      // The first code is a zero, which has had two bytes since release 13.
      boolean wide = bytes.duplicate().getShort() == 0;
      for (boolean more = true; more; ) {
        int at = bytes.position();
        int code = wide ? WIDE_CODE : Byte.toUnsignedInt(bytes.get());
        code = code == WIDE_CODE ? bytes.getShort() : code;
        more = add(code, binaryValue(code, bytes), "at byte ", at);
      }
    } catch (BufferUnderflowException end) {
      throw cutOff("byte " + bytes.limit());
    }
  }

  /** The types are those of "Group Code Value Types" in Autodesk's DXF reference. */
  private static String binaryValue(int code, ByteBuffer bytes) {
    if (within(code, 10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059)) {
      return Double.toString(bytes.getDouble());
    } else if (within(code, 60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070)) {
      return Short.toString(bytes.getShort());
    } else if (within(code, 90, 99, 420, 429, 440, 459, 1071, 1071)) {
      return Integer.toString(bytes.getInt());
    } else if (within(code, 160, 169)) {
      return Long.toString(bytes.getLong());
    } else if (within(code, 290, 299)) {
      return Byte.toString(bytes.get());
    } else if (within(code, 310, 319, 1004, 1004)) {
      bytes.get(new byte[Byte.toUnsignedInt(bytes.get())]);
      return "";
    }
    StringBuilder text = new StringBuilder();
    for (byte next = bytes.get(); next != 0; next = bytes.get()) {
      text.append((char) Byte.toUnsignedInt(next));
    }
    return text.toString();
  }

  /** Whether a code lies in one of some ranges, each given by its first and last code. */
  private static boolean within(int code, int... ranges) {
    return IntStream.range(0, ranges.length / 2)
        .anyMatch(i -> code >= ranges[2 * i] && code <= ranges[2 * i + 1]);
  }

  /** Returns whether more is to come. */
  private boolean add(int code, String raw, String where, int position) {
    String value = codePage.decode(raw).strip();
    List<Tag> tags = records.get(records.size() - 1).tags();
    if (code == 0) {
      records.add(new Entity(value.toUpperCase(Locale.ROOT), where + position, new ArrayList<>()));
      return !value.equalsIgnoreCase("EOF");
    }
    if (code == 3 && !tags.isEmpty() && tags.get(tags.size() - 1).value().equals("$DWGCODEPAGE")) {
      codePage.use(value);
    }
    if (code != COMMENT) {
      tags.add(new Tag(code, value));
    }
    return true;
  }

  private static DesignException cutOff(String end) {
    return new DesignException(
        "It is empty or cut off: it ends at " + end + " with no EOF. Save the drawing again.");
  }
}
