package org.floquetry.importer.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.samples.PointTable;
import org.floquetry.importer.internal.text.Lines;
import org.floquetry.importer.internal.text.Numbers;

/** An HFSS field plot (.aedtplt): real vectors on triangles, in records that each fill one line. */
final class HfssPlotFormat implements TextFormat {
  private static final String MARKS = "(,)";

  @Override
  public boolean recognises(String head) {
    return head.contains("$begin drawing") || head.contains("field plot export file");
  }

  @Override
  public Export read(Lines lines, ReadSettings options) throws IOException {
    List<PlotMesh> drawings = new ArrayList<>();
    Map<String, double[]> records = new HashMap<>();
    int stated = 1;
    int room = 4 * Limits.ROWS;
    for (String piece = lines.nextPiece(MARKS); piece != null; piece = lines.nextPiece(MARKS)) {
      String name = piece.toLowerCase(Locale.ROOT);
      if (name.matches("number of drawing: *\\d{1,6}")) {
        stated = Integer.parseInt(name.replaceAll("\\D", ""));
      } else if (Set.of("elements", "nodes", "elemsolution", "elemsolutionminmaxlocation")
          .contains(name)) {
        double[] numbers = numbers(lines, room);
        room -= numbers.length;
        records.put(name, numbers);
      } else if (name.startsWith("$end")) {
        drawings.add(new PlotMesh(records, lines.number()));
        records = new HashMap<>();
      }
    }
    if (drawings.size() < Math.max(1, stated) || !records.isEmpty()) {
      throw Refusal.atLine(
          lines.number(), "the file ends inside a drawing, so it is cut off", "Export it again");
    }
    double unit = FileUnits.resolveLength(drawings.get(0).lengthUnit(), options, 0);
    PointTable table = new PointTable(false, true);
    for (PlotMesh drawing : drawings) {
      drawing.addTo(table, unit);
    }
    return new Export(
        new Contents(
            "HFSS field plot (.aedtplt)",
            Optional.empty(),
            true,
            false,
            options.components(),
            "coordinates in " + FileUnits.lengthName(unit) + ", field unit not stated",
            Contents.ENGINEERING,
            List.of()),
        table);
  }

  private static double[] numbers(Lines lines, int room) throws IOException {
    Numbers parser = new Numbers();
    DoubleStream.Builder numbers = DoubleStream.builder();
    int count = 0;
    do {
      String piece = lines.nextPiece(MARKS);
      if (piece == null || (lines.lastMark() != ',' && lines.lastMark() != ')')) {
        throw Refusal.atLine(
            lines.number(),
            "the record has no closing bracket, so the file is cut off",
            "Export it again");
      }
      if (++count > room) {
        throw Refusal.atLine(
            lines.number(),
            "the plot has more than the limit of " + 4 * Limits.ROWS + " numbers",
            "Plot the screen alone");
      }
      numbers.add(parser.real(piece, lines.number()));
    } while (lines.lastMark() == ',');
    return numbers.build().toArray();
  }
}
