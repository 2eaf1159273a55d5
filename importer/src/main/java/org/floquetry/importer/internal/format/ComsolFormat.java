package org.floquetry.importer.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.text.ColumnTitle;
import org.floquetry.importer.internal.text.Lines;
import org.floquetry.importer.internal.text.TableRows;

/** COMSOL's spreadsheet export, as text or CSV: a header of % lines, the last with the titles. */
final class ComsolFormat implements TextFormat {
  private static final Pattern MARK =
      Pattern.compile("(?m)^\\W{0,3}%\\W*(version\\W+comsol|nodes\\W+\\d|length\\W+unit)");
  private static final Pattern UNIT = Pattern.compile("(?i)length\\W+unit[:,;\"\\s]+([^,;\"\\s]+)");
  private static final Pattern NODES = Pattern.compile("(?i)^\\W*nodes\\W+(\\d{1,9})");

  private static final Pattern CUT_PLANE = Pattern.compile("(?i)\\bcpl\\d+([xy])\\b");

  @Override
  public boolean recognises(String head) {
    return head.contains("%") && MARK.matcher(head).find();
  }

  @Override
  public Export read(Lines lines, ReadSettings options) throws IOException {
    String unit = "";
    int nodes = 0;
    List<ColumnTitle> titles = List.of();
    int titleLine = 0;
    boolean cutPlane = false;
    String line = lines.nextOfHeader();
    for (; !TableRows.isNumeric(line); line = lines.nextOfHeader()) {
      Matcher statedUnit = UNIT.matcher(line);
      Matcher statedNodes = NODES.matcher(line);
      unit = statedUnit.find() ? statedUnit.group(1) : unit;
      nodes = statedNodes.find() ? Integer.parseInt(statedNodes.group(1)) : nodes;
      List<ColumnTitle> found = ColumnTitle.onLine(line);
      if (found.isEmpty() && CUT_PLANE.matcher(line).find()) {
        found = ColumnTitle.onLine(CUT_PLANE.matcher(line).replaceAll("$1"));
        cutPlane = !found.isEmpty();
      }
      if (!found.isEmpty()) {
        titles = found;
        titleLine = lines.number();
      } else if (!titles.isEmpty() && !TableRows.isRemark(line)) {
        break;
      }
    }
    if (titles.isEmpty()) {
      throw Refusal.atLine(
          lines.number(),
          "no line of titles with x and y comes before the rows",
          "Export in the Spreadsheet format, not Grid or Sectionwise, or name the columns with"
              + " `columns`");
    }
    TableRows rows = new TableRows(titles, unit, options, titleLine);
    int count = 0;
    for (String row = line; row != null; row = lines.next()) {
      if (!TableRows.isRemark(row)) {
        rows.add(row, lines);
        count++;
      }
    }
    if (count < nodes) {
      throw Refusal.atLine(
          lines.number(),
          "the rows end after "
              + count
              + " of the "
              + nodes
              + " nodes that the header states, so the file is cut off",
          "Export it again");
    }
    Export export = rows.export("COMSOL spreadsheet", Contents.ENGINEERING);
    return cutPlane
        ? export.withWarning(
            "the coordinates are a cut plane's own, and are taken to lie along the model's x and y;"
                + " for any other plane, export the global coordinates")
        : export;
  }
}
