package org.floquetry.profile.internal.dxf;

import static org.floquetry.fft.internal.refusal.Checks.require;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.floquetry.fft.DesignException;
import org.floquetry.importer.internal.common.TextFiles;

/**
 * The entities in the model space of a DXF file.
 *
 * @param unit the metres in one unit of the drawing, if its header says
 */
record DxfFile(List<Entity> entities, OptionalDouble unit) {
  private static final long MOST_BYTES = 30_000_000;

  /** By the value of $INSUNITS. */
  private static final Map<String, Double> UNITS =
      Map.of(
          "1", 25.4e-3, "2", 0.3048, "4", 1e-3, "5", 1e-2, "6", 1.0, "8", 25.4e-9, "9", 25.4e-6,
          "12", 1e-9, "13", 1e-6, "14", 0.1);

  static DxfFile read(Path file) {
    List<Entity> entities = new ArrayList<>();
    OptionalDouble unit = OptionalDouble.empty();
    String section = "";
    for (Entity entity : records(file)) {
      if (entity.type().equals("SECTION")) {
        section = entity.text(2).orElse("");
        int at = entity.tags().indexOf(new Entity.Tag(9, "$INSUNITS")) + 1;
        Double metres =
            at > 0 && at < entity.tags().size() ? UNITS.get(entity.tags().get(at).value()) : null;
        unit = metres == null ? unit : OptionalDouble.of(metres);
      } else if (entity.type().equals("ENDSEC")) {
        section = "";
      } else if (section.equals("ENTITIES") && entity.number(67, 0) == 0) {
        entities.add(entity);
      }
    }
    return new DxfFile(entities, unit);
  }

  private static List<Entity> records(Path file) {
    List<Entity> records = new ArrayList<>(List.of(new Entity("", 0, new ArrayList<>())));
    try (BufferedReader reader = TextFiles.open(file)) {
      require(Files.size(file) <= MOST_BYTES, "It is over 30 MB. Save the one element alone.");
      for (int line = 1; ; line += 2) {
        String code = reader.readLine();
        String value = reader.readLine();
        require(
            code == null || code.strip().matches("-?\\d{1,4}"),
            "Line "
                + line
                + " is no group code, so this is not a text DXF file. Save the drawing as ASCII"
                + " DXF.");
        if (code == null || value == null) {
          throw new DesignException(
              "It is empty or cut off: it ends at line "
                  + line
                  + " with no EOF. Save the drawing again.");
        }
        Entity.Tag tag = new Entity.Tag(Integer.parseInt(code.strip()), value.strip());
        if (tag.code() != 0) {
          records.get(records.size() - 1).tags().add(tag);
        } else if (tag.value().equals("EOF")) {
          return records;
        } else {
          records.add(new Entity(tag.value(), line + 1, new ArrayList<>()));
        }
      }
    } catch (IOException fault) {
      throw new DesignException(
          (fault instanceof NoSuchFileException ? "There is no such file" : "It cannot be read")
              + ". Check the path.");
    }
  }
}
