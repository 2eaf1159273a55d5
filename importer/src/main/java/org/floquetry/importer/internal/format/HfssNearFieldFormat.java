package org.floquetry.importer.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.text.ColumnTitle;
import org.floquetry.importer.internal.text.Lines;
import org.floquetry.importer.internal.text.Numbers;
import org.floquetry.importer.internal.text.TableRows;

/**
 * HFSS near-field data (.nfd): for each frequency, rows of an index, a point in metres, E and H.
 */
final class HfssNearFieldFormat implements TextFormat {
  private static final Pattern MARK =
      Pattern.compile(
          "index\\W+x\\W+y\\W+z\\W+[eh]x\\W+real\\W+imag|(?m:^\\W?frequencies\\W+\\d+\\W+frequency\\W)");
  private static final Pattern COUNT = Pattern.compile("(?i)\\W?frequencies\\W+(\\d{1,9})\\W*");
  private static final Pattern FREQUENCY =
      Pattern.compile("(?i)\\W?frequency[\\s,;\"]+([-+.,\\de]*\\d)\\s*([a-z]*)\\W*");
  private static final Pattern COMPONENT = Pattern.compile("(?i)\\b([eh][xyz])\\W+real\\W+imag");

  @Override
  public boolean recognises(String head) {
    return (head.contains("index") || head.contains("frequencies")) && MARK.matcher(head).find();
  }

  @Override
  public Export read(Lines lines, ReadSettings options) throws IOException {
    List<String> components = List.of("Ex", "Ey", "Ez", "Hx", "Hy", "Hz");
    TableRows rows = null;
    int stated = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      Matcher count = COUNT.matcher(line);
      Matcher frequency = FREQUENCY.matcher(line);
      if (count.matches()) {
        stated = Integer.parseInt(count.group(1));
      } else if (frequency.matches()) {
        double unit = frequency.group(2).isEmpty() ? 1 : FileUnits.frequency(frequency.group(2));
        if (Double.isNaN(unit)) {
          throw Refusal.atLine(
              lines.number(),
              Refusal.quote(frequency.group(2)) + " is not a unit of frequency",
              "Write it like 6GHz");
        }
        rows =
            rows != null ? rows : new TableRows(titles(components), "m", options, lines.number());
        rows.setFrequency(new Numbers().real(frequency.group(1), lines.number()) * unit);
      } else if (rows != null && !TableRows.isRemark(line)) {
        rows.add(line, lines);
      } else if (TableRows.isNumeric(line)) {
        throw Refusal.atLine(
            lines.number(),
            "a row comes before the first Frequency line",
            "Keep the header of the export");
      } else if (COMPONENT.matcher(line).find()) {
        components = COMPONENT.matcher(line).results().map(found -> found.group(1)).toList();
      }
    }
    if (rows == null || rows.table().frequencies().length < stated) {
      throw Refusal.atLine(
          lines.number(),
          "the file ends before the last frequency that its header states, so it is cut off",
          "Export it again");
    }
    return rows.export("HFSS near-field data (.nfd)", Contents.ENGINEERING);
  }

  private static List<ColumnTitle> titles(List<String> components) {
    List<String> names = new ArrayList<>(List.of("index", "x", "y", "z"));
    for (String component : components) {
      names.add(component + "_re");
      names.add(component + "_im");
    }
    return ColumnTitle.allOf(names);
  }
}
