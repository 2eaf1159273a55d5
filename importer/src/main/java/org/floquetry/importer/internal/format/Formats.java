package org.floquetry.importer.internal.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.common.TextFiles;
import org.floquetry.importer.internal.hdf5.Hdf5File;
import org.floquetry.importer.internal.plane.ExtractedField;
import org.floquetry.importer.internal.plane.Extraction;
import org.floquetry.importer.internal.text.Lines;

/** Finds a file's format from its content. A new format joins one of the two lists. */
public final class Formats {
  private static final byte[] HDF5_SIGNATURE = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1A, '\n'};
  private static final int HEAD_LENGTH = 8192;

  private Formats() {}

  public static ExtractedField read(Path file, ReadSettings options) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw Refusal.of("this is a folder or a device, not a file", "Name the exported file itself");
    }
    if (isHdf5(file)) {
      return Hdf5File.read(
          file,
          options,
          List.of(new NamedHdf5Format(), new OpenEmsFormat(), new CstHdf5Format()),
          export -> new Extraction(export, options).sheet());
    }
    try (BufferedReader text = TextFiles.open(file)) {
      String head = head(text);
      if (!options.datasets().isEmpty()) {
        throw Refusal.of(
            "`datasets` is given, but the file is not HDF5",
            "Name a table's columns with `columns`");
      }
      TextFormat format = options.columns().isEmpty() ? textFormat(head) : new TableFormat();
      return new Extraction(format.read(new Lines(text), options), options).sheet();
    }
  }

  private static TextFormat textFormat(String head) {
    for (TextFormat format :
        List.of(
            new HfssPlotFormat(),
            new HfssNearFieldFormat(),
            new FekoFormat(),
            new ComsolFormat(),
            new HfssFieldFormat())) {
      if (format.recognises(head)) {
        return format;
      }
    }
    return new TableFormat();
  }

  /** The start of the text, in lower case, with the reader left where it was. */
  private static String head(BufferedReader text) throws IOException {
    char[] buffer = new char[HEAD_LENGTH];
    text.mark(HEAD_LENGTH + 1);
    int length = Math.max(0, text.read(buffer));
    text.reset();
    String head = new String(buffer, 0, length);
    if (head.isBlank() && length < HEAD_LENGTH) {
      throw Refusal.of("the file is empty", "Export it again");
    }
    if (head.indexOf('\0') >= 0) {
      throw Refusal.of(
          "the file is binary, but not HDF5 or damaged at its start",
          "Unpack it if it is an archive, save a workbook as CSV, or export the field as text");
    }
    return head.toLowerCase(Locale.ROOT);
  }

  /** HDF5 allows a user block of 512 bytes, or a doubling of that, before its signature. */
  private static boolean isHdf5(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      for (long offset = 0; offset < channel.size(); offset = Math.max(512, 2 * offset)) {
        ByteBuffer bytes = ByteBuffer.allocate(HDF5_SIGNATURE.length);
        channel.read(bytes, offset);
        if (Arrays.equals(bytes.array(), HDF5_SIGNATURE)) {
          return true;
        }
      }
      return false;
    }
  }
}
