package org.floquetry.importer.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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

/** Feko's near fields (.efe, .hfe): for each solution a block of # keys, titles and rows. */
final class FekoFormat implements TextFormat {
  private static final Pattern MARK = Pattern.compile("##\\W*file\\W+type");
  private static final Pattern KEY = Pattern.compile("\"?#+([^:]{1,60}):[\\s,;\"]*(.*)");

  private static final Pattern NUMBER = Pattern.compile("[-+]?\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d+)?");
  private static final Map<String, List<Double>> GLOBAL_FRAME =
      Map.of(
          "origin",
          List.of(0.0, 0.0, 0.0),
          "u vector",
          List.of(1.0, 0.0, 0.0),
          "v vector",
          List.of(0.0, 1.0, 0.0));

  @Override
  public boolean recognises(String head) {
    return head.contains("##") && MARK.matcher(head).find();
  }

  @Override
  public Export read(Lines lines, ReadSettings options) throws IOException {
    TableRows rows = null;
    Block block = new Block();
    Set<String> localFrame = new LinkedHashSet<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (rows != null && block.titled && !TableRows.isRemark(line)) {
        rows.add(line, lines);
        block.rows++;
      } else if (TableRows.isNumeric(line)) {
        throw Refusal.atLine(
            lines.number(),
            "a row comes before the titles of its block",
            "Keep the header of the export");
      } else if (line.startsWith("#") || line.startsWith("\"#")) {
        Matcher key = KEY.matcher(line);
        List<ColumnTitle> titles = ColumnTitle.onLine(line);
        if (key.matches()) {
          if (block.rows > 0) {
            block.requireFull(lines.number());
            block = new Block();
          }
          String name = key.group(1).toLowerCase(Locale.ROOT).replaceAll("\\W+", " ").strip();
          String value = key.group(2).replaceFirst("[\\s,;\"]+$", "");
          block.read(name, value, lines.number());
          if (departsFromGlobalFrame(name, value)) {
            localFrame.add(name + " " + Refusal.quote(value));
          }
        } else if (!titles.isEmpty()) {
          rows = rows != null ? rows : new TableRows(titles, "m", options, lines.number());
          rows.requireTitles(titles, lines.number());
          rows.setFrequency(block.frequency(lines.number()));
          block.titled = true;
        }
      }
    }
    if (rows == null) {
      throw Refusal.atLine(
          lines.number(),
          "the file ends before the titles X, Y and Z, so it is cut off",
          "Export it again");
    }
    block.requireFull(lines.number());
    Export export = rows.export("Feko near field", Contents.ENGINEERING);
    return localFrame.isEmpty()
        ? export
        : export.withWarning(
            "the request has a local frame ("
                + String.join(", ", localFrame)
                + "), and is read in it, so `z` and `origin` count from there");
  }

  private static boolean departsFromGlobalFrame(String key, String value) {
    return GLOBAL_FRAME.containsKey(key)
        && !NUMBER
            .matcher(value)
            .results()
            .map(number -> Double.parseDouble(number.group()) + 0.0)
            .toList()
            .equals(GLOBAL_FRAME.get(key));
  }

  /** What the keys of one solution promise. */
  private static final class Block {
    private final List<String> counts = new ArrayList<>();
    private double points = 1;
    private double hertz = Double.NaN;
    boolean titled;
    int rows;

    void read(String key, String value, int line) {
      String lower = value.toLowerCase(Locale.ROOT);
      if (key.equals("file type") && !lower.contains("near")) {
        throw Refusal.atLine(
            line,
            "the file holds " + Refusal.quote(value) + ", not a near field",
            "Request the near field on the screen's plane, or H on both sides of a patch");
      } else if (key.equals("coordinate system") && !lower.equals("cartesian")) {
        throw Refusal.atLine(
            line,
            "the coordinates are " + Refusal.quote(value),
            "Request the near field on a Cartesian grid");
      } else if (key.equals("frequency")) {
        if (!Numbers.isNumber(value)) {
          throw Refusal.atLine(
              line,
              "the frequency " + Refusal.quote(value) + " is not a number",
              "Correct it, in hertz");
        }
        hertz = new Numbers().real(value, line);
      } else if (key.matches("no of . samples")) {
        double count = new Numbers().real(value, line);
        counts.add(FileUnits.number(count));
        points *= count;
      }
    }

    double frequency(int line) {
      if (Double.isNaN(hertz)) {
        throw Refusal.atLine(
            line, "the block states no frequency", "Keep the header of the export");
      }
      return hertz;
    }

    /** Rows beyond the count may be repeats, which are checked where they are placed. */
    void requireFull(int line) {
      if (rows < points) {
        throw Refusal.atLine(
            line,
            "the block has "
                + rows
                + " rows where its header states "
                + String.join(" x ", counts)
                + " = "
                + FileUnits.number(points)
                + ", so the file is cut off",
            "Export it again");
      }
    }
  }
}
