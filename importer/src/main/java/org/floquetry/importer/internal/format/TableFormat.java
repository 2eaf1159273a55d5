package org.floquetry.importer.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.Contents;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.text.Cells;
import org.floquetry.importer.internal.text.ColumnTitle;
import org.floquetry.importer.internal.text.Lines;
import org.floquetry.importer.internal.text.TableRows;

/**
 * A table under a line of titles: CST's text and CSV exports in either column order, the plain
 * layout, and any table whose columns the user names.
 */
final class TableFormat implements TextFormat {
  private static final Pattern QUANTITY = Pattern.compile("(?m)^\\W*#\\s*quantity:\\s*([EHJ])\\b");

  /** Any text may be a table, so this format is tried last. */
  @Override
  public boolean recognises(String head) {
    return true;
  }

  @Override
  public Export read(Lines lines, ReadSettings options) throws IOException {
    List<ColumnTitle> titles = List.of();
    int titleLine = 0;
    String titleText = "";
    StringBuilder preamble = new StringBuilder();
    String line = lines.nextOfHeader();
    for (; !TableRows.isNumeric(line); line = lines.nextOfHeader()) {
      List<ColumnTitle> found = ColumnTitle.onLine(line);
      if (!found.isEmpty() && (!namesField(titles) || namesField(found))) {
        titles = found;
        titleLine = lines.number();
        titleText = line;
      } else if (namesField(titles) && !TableRows.isRemark(line)) {
        break;
      }
      preamble.append(line, 0, Math.min(line.length(), 300)).append('\n');
    }
    boolean named = !options.columns().isEmpty();
    if (!named && (titles.isEmpty() || (!namesField(titles) && isTouchstone(preamble)))) {
      throw untitled(preamble.toString(), line, lines.number());
    }
    TableRows rows =
        new TableRows(named ? named(titles, options, titleLine) : titles, "", options, titleLine);
    for (String row = line; row != null; row = lines.next()) {
      if (!TableRows.isRemark(row) && !row.equals(titleText)) {
        rows.add(row, lines);
      }
    }
    if (named) {
      return rows.export("table with named columns", Optional.empty());
    }
    boolean cst = titleText.toLowerCase(Locale.ROOT).matches(".*x\\W+\\[.*[ehjk]x(re)?\\W+\\[.*");
    boolean plain = titles.get(0).text().equalsIgnoreCase("x_mm");
    if (plain) {
      return withStatedQuantity(rows.export("plain layout", Optional.empty()), preamble);
    }
    return cst
        ? rows.export("CST text layout", Contents.ENGINEERING)
        : rows.export("table with titles", Optional.empty());
  }

  /** The plain layout calls any field F, and may name it in a comment. */
  private static Export withStatedQuantity(Export export, CharSequence preamble) {
    Matcher stated = QUANTITY.matcher(preamble);
    return stated.find() && export.contents().quantity().isEmpty()
        ? new Export(
            export.contents().withQuantity(Quantity.valueOf(stated.group(1))), export.samples())
        : export;
  }

  private static boolean namesField(List<ColumnTitle> titles) {
    return ColumnTitle.count(titles, ColumnTitle.Kind.REAL)
            + ColumnTitle.count(titles, ColumnTitle.Kind.WHOLE)
        > 0;
  }

  /** The user's names, which must agree with whatever the file's own titles make clear. */
  private static List<ColumnTitle> named(List<ColumnTitle> own, ReadSettings options, int line) {
    List<ColumnTitle> titles = ColumnTitle.allOf(options.columns());
    for (int column = 0; column < titles.size(); column++) {
      ColumnTitle title = titles.get(column);
      if (title.kind() == ColumnTitle.Kind.OTHER && !title.text().equalsIgnoreCase("skip")) {
        throw Refusal.of(
            "`columns` has the unknown name " + Refusal.quote(title.text()),
            "Use names like x, y_mm, Ex_re, Ex_im, area, frequency_GHz and skip");
      }
      ColumnTitle stated = own.size() == titles.size() ? own.get(column) : title;
      boolean clear =
          stated.kind() == ColumnTitle.Kind.REAL
              || stated.kind() == ColumnTitle.Kind.IMAGINARY
              || stated.kind() == ColumnTitle.Kind.MAGNITUDE;
      if (clear
          && title.isComponent()
          && (stated.kind() != title.kind() || stated.axis() != title.axis())) {
        throw Refusal.atLine(
            line,
            "`columns` calls column "
                + (column + 1)
                + " "
                + title.text()
                + ", but its title is "
                + Refusal.quote(stated.text()),
            "Correct or remove `columns`");
      }
      if (title.kind() == stated.kind() && title.unit().isEmpty()) {
        titles.set(
            column,
            new ColumnTitle(
                title.text(),
                title.kind(),
                title.axis(),
                title.symbol(),
                stated.unit(),
                title.sweep()));
      }
    }
    if (ColumnTitle.count(titles, ColumnTitle.Kind.COORDINATE) < 2) {
      throw Refusal.of(
          "`columns` names fewer than two coordinates",
          "Name every column in order, x and y among them");
    }
    return titles;
  }

  private static boolean isTouchstone(CharSequence preamble) {
    return Pattern.compile("(?im)touchstone|^#\\s*[kmg]?hz\\s").matcher(preamble).find();
  }

  private static Refusal untitled(String preamble, String row, int line) {
    if (isTouchstone(preamble)
        || Pattern.compile("(?i)freq.{0,12}hz.*(\\bS\\w*[(,]|\\bdB\\b)", Pattern.DOTALL)
            .matcher(preamble)
            .find()) {
      return Refusal.of(
          "the file holds S-parameters or other curves against frequency, not a field map",
          "Export the field on the screen's plane; if this table is one, name its columns with"
              + " `columns`");
    }
    return Refusal.atLine(
        line,
        "the rows have "
            + Cells.suiting(row).split(row).size()
            + " columns and no titles that name x and y, and programs differ in the order of their"
            + " columns",
        "Keep the header of the export, or name the columns with `columns` and the unit with"
            + " `length_unit`");
  }
}
