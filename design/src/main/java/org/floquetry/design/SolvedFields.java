package org.floquetry.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.design.internal.field.FieldPlan;
import org.floquetry.design.internal.field.FieldPlot;
import org.floquetry.design.internal.field.FieldSamples;
import org.floquetry.design.internal.field.FieldView;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.write.OutputFiles;
import org.floquetry.design.internal.write.Run;
import org.floquetry.importer.FieldMap;

/** The fields of a {@link Design} under one incident wave. Immutable. */
public final class SolvedFields implements Result {
  private static final String NUMBER = "{screen}";

  private final FieldSamples samples;

  private SolvedFields(FieldSamples samples) {
    this.samples = samples;
  }

  static SolvedFields of(Design given, FieldChoice choice, Outputs outputs) {
    ParsedDesign design = given.parsed(outputs, "csv", "png", "svg");
    FieldPlan plan = Run.placed(design, () -> FieldPlanner.plan(design, choice));
    List<Path> tables = new ArrayList<>(outputs.tables);
    outputs.files.stream()
        .filter(SolvedFields::isTable)
        .forEach(file -> tables.addAll(byScreen(file, plan)));
    OutputFiles.check(tables, List.of("csv"), design.inputs());
    if (tables.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count()
        < tables.size()) {
      throw new InputException(
          "A .csv holds one screen or the cut, and two would share a name. Put "
              + NUMBER
              + " in the name for a file each, as in -o 'field_"
              + NUMBER
              + ".csv', or pick one with --screen.");
    }
    FieldSamples samples = Run.placed(design, () -> new FieldSamples(design, plan, given.progress));
    OutputFiles files = new OutputFiles();
    for (Path file : outputs.files) {
      if (isTable(file)) {
        Iterator<Path> names = byScreen(file, plan).iterator();
        samples.maps.forEach(
            map -> files.add(names.next(), OutputFiles.text(out -> samples.writeMap(out, map))));
      } else {
        files.add(file, OutputFiles.picture(file, () -> FieldPlot.of(samples)));
      }
    }
    outputs.tables.forEach(file -> files.add(file, OutputFiles.text(samples::writeCut)));
    files.write();
    return new SolvedFields(samples);
  }

  private static boolean isTable(Path file) {
    return OutputFiles.extension(file).equals("csv");
  }

  private static List<Path> byScreen(Path file, FieldPlan plan) {
    if (plan.screens().isEmpty()) {
      throw new InputException(
          file + ": The stack has no aperture or patch to map. Write the cut with --cut-table.");
    }
    String name = String.valueOf(file.getFileName());
    return plan.screens().stream()
        .map(
            shown -> file.resolveSibling(name.replace(NUMBER, Integer.toString(shown.index() + 1))))
        .toList();
  }

  /** Tangential E in V/m, or the surface current in A/m, on each chosen screen from the front. */
  public List<FieldMap> screens() {
    return samples.maps;
  }

  /** What the pictures show, as one line of JSON for a program that draws them itself. */
  public String json() {
    return Json.text(json -> FieldView.write(json, samples));
  }

  /** The incident wave, and the largest field on each screen and on the cut. */
  @Override
  public List<String> summary() {
    return Stream.concat(
            Stream.of(samples.heading()), FieldView.of(samples).stream().map(FieldView::summary))
        .toList();
  }

  @Override
  public List<String> notes() {
    return samples.notes();
  }

  @Override
  public List<String> warnings() {
    return samples.warnings();
  }
}
