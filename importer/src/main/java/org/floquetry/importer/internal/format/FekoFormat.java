package org.floquetry.importer.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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

  @Override
  public boolean recognises(String head) {
    return head.contains("##") && MARK.matcher(head).find();
  }

  @Override
  public Export read(Lines lines, ReadSettings options) throws IOException {
    TableRows rows = null;
    Block block = new Block();
    boolean localFrame = false;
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
          localFrame |=
              block.read(
                  key.group(1).toLowerCase(Locale.ROOT).replaceAll("\\W+", " ").strip(),
                  key.group(2).replaceFirst("[\\s,;\"]+$", ""),
                  lines.number());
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
    return localFrame
        ? export.withWarning("the request has its own U and V vectors, and is read in that frame")
        : export;
  }

  /** What the keys of one solution promise. */
  private static final class Block {
    private final List<String> counts = new ArrayList<>();
    private double points = 1;
    private double hertz = Double.NaN;
    boolean titled;
    int rows;

    /** Takes in a key, and says whether it sets up a local frame. */
    boolean read(String key, String value, int line) {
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
      return key.equals("u vector");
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
