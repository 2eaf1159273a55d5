package org.floquetry.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.design.internal.figure.MapPlot;
import org.floquetry.design.internal.stackfile.MapKeys;
import org.floquetry.design.internal.write.Csv;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.ReadOptions;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.floquetry.profile.internal.map.Review;

/** Says what an export holds, and whether it will serve as a screen. */
public final class Inspection {
  private Inspection() {}

  /**
   * Inspects a file. Writes its plane as .csv, and its field under the outline as .png and .svg.
   *
   * @param keys those of a stack file's {@code map}, in YAML and in millimetres and gigahertz, or
   *     nothing
   * @param options changes how the file is read after those keys, as by {@code withSheetCurrent}
   *     for a patch
   */
  public static Result of(
      Path file, String keys, UnaryOperator<ReadOptions> options, Outputs outputs) {
    outputs.check(List.of(file), "csv", "png", "svg");
    ReadOptions chosen =
        options.apply(keys.isEmpty() ? ReadOptions.DEFAULT : MapKeys.parse("--keys", keys));
    FieldMap map = FieldMaps.read(file, chosen);
    Optional<Shape> support = keys.isEmpty() ? Optional.empty() : MapKeys.support("--keys", keys);
    Review review =
        Review.of(
            map,
            chosen.internal().sheetCurrent(),
            support.map(shape -> Profiles.of(shape).internal().source()));
    OutputFiles files = new OutputFiles();
    for (Path output : outputs.files) {
      boolean table = OutputFiles.extension(output).equals("csv");
      files.add(
          output,
          table
              ? OutputFiles.text(out -> Csv.map(out, map))
              : OutputFiles.picture(output, () -> MapPlot.of(map, review.outline())));
    }
    files.write();
    List<String> warnings = new ArrayList<>(review.warnings());
    if (!outputs.files.isEmpty() && map.fields().size() > 1) {
      warnings.add(
          "The output holds only the first field, at "
              + Words.ghz(map.fields().get(0).frequency().orElse(Double.NaN))
              + ". Pick another with --frequency.");
    }
    return new Findings(
        Stream.concat(map.facts().stream(), review.facts().stream())
            .map(fact -> fact.getKey() + ": " + fact.getValue())
            .toList(),
        List.of(),
        warnings);
  }
}
