package org.floquetry.importer.internal.common;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens text in whichever encoding an editor, a shell or a spreadsheet saved it. */
public final class TextFiles {
  private static final int SAMPLE_BYTES = 1 << 18;

  private TextFiles() {}

  /**
   * Opens a file, past its byte-order mark. Without a mark, UTF-16 shows by its zero bytes, and a
   * file whose first 256 kB are not valid UTF-8 is taken as Windows-1252. Bytes that cannot be
   * decoded read as U+FFFD.
   */
  public static BufferedReader open(Path file) throws IOException {
    InputStream bytes = new BufferedInputStream(Files.newInputStream(file));
    try {
      bytes.mark(SAMPLE_BYTES + 1);
      Charset charset = charsetOf(bytes.readNBytes(SAMPLE_BYTES));
      bytes.reset();
      BufferedReader text = new BufferedReader(new InputStreamReader(bytes, charset));
      do {
        text.mark(1);
      } while (text.read() == 0xFEFF);
      text.reset();
      return text;
    } catch (IOException failure) {
      bytes.close();
      throw failure;
    }
  }

  private static Charset charsetOf(byte[] sample) {
    if (startsWith(sample, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(sample, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    int inspected = Math.min(sample.length, 512);
    int[] zeros = new int[2];
    for (int i = 0; i < inspected; i++) {
      zeros[i % 2] += sample[i] == 0 ? 1 : 0;
    }
    if (startsWith(sample, 0xFF, 0xFE) || zeros[1] - zeros[0] > inspected / 4) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(sample, 0xFE, 0xFF) || zeros[0] - zeros[1] > inspected / 4) {
      return StandardCharsets.UTF_16BE;
    }
    boolean malformed =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(
                ByteBuffer.wrap(sample),
                CharBuffer.allocate(sample.length),
                sample.length < SAMPLE_BYTES)
            .isError();
    return malformed && !startsWith(sample, 0xEF, 0xBB, 0xBF)
        ? Charset.forName("windows-1252")
        : StandardCharsets.UTF_8;
  }

  private static boolean startsWith(byte[] sample, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i >= sample.length || (sample[i] & 0xFF) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
