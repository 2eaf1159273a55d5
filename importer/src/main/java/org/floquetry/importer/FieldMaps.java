package org.floquetry.importer;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.format.Formats;
import org.floquetry.importer.internal.plane.ExtractedField;

/** Reads exports. The format is found from a file's content, never from its name. */
public final class FieldMaps {
  private FieldMaps() {}

  /**
   * Reads every frequency of a file that holds one plane.
   *
   * @throws ImportException if the file cannot serve
   */
  public static FieldMap read(Path file) {
    return read(file, ReadOptions.DEFAULT);
  }

  /**
   * Reads the chosen plane and frequencies of a file.
   *
   * @throws ImportException if the file cannot serve, or contradicts the options
   */
  public static FieldMap read(Path file, ReadOptions options) {
    ExtractedField sheet = sheetOf(file, options);
    try {
      return WholeField.toMap(sheet, file.toString());
    } catch (Refusal refusal) {
      throw new ImportException(refusal.naming(file.toString()), null);
    }
  }

  /**
   * Joins a phasor from files on the same points. Each tangential component needs one complex part,
   * or two real parts at different phases. The options apply to every file.
   *
   * @throws ImportException if a file cannot serve, or the parts do not make one field
   */
  public static FieldMap join(List<Part> parts, ReadOptions options) {
    if (parts.isEmpty()) {
      throw new ImportException(
          "`parts` lists no file. List the files that make up the field.", null);
    }
    List<ExtractedField> sheets = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (Part part : parts) {
      sheets.add(sheetOf(part.file(), part.narrow(options)));
      names.add(part.file().toString());
    }
    String name = String.join(" + ", names);
    try {
      return WholeField.toMap(new PhasorJoin(parts, sheets).join(), name);
    } catch (Refusal refusal) {
      throw new ImportException(refusal.naming(name), null);
    }
  }

  private static ExtractedField sheetOf(Path file, ReadOptions options) {
    try {
      return Formats.read(file, options.internal());
    } catch (Refusal refusal) {
      throw new ImportException(refusal.naming(file.toString()), null);
    } catch (NoSuchFileException missing) {
      throw new ImportException(file + ": there is no such file. Check the path.", missing);
    } catch (IOException failure) {
      throw new ImportException(
          file + ": the file cannot be read (" + failure + "). Check its permissions.", failure);
    } catch (OutOfMemoryError exhausted) {
      throw new ImportException(
          file
              + ": the file is too large for the memory that Java was given. Export one plane and a"
              + " few frequencies, or raise -Xmx.",
          exhausted);
    } catch (RuntimeException unforeseen) {
      throw new ImportException(
          file
              + ": the content fits no known layout ("
              + unforeseen
              + "). Export it again, and report the file if it is sound.",
          unforeseen);
    }
  }
}
