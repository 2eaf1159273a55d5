package org.floquetry.importer.internal.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.floquetry.importer.internal.common.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Reads tables with titled columns, one after another. Angles, and the other columns before the
 * first S-parameter, tell the runs of a sweep apart.
 */
final class CurveTable {
  private static final Pattern PARAMETERS =
      Pattern.compile("(?i)\"?#\\s*parameters\\s*=\\s*\\{(.*)");
  private static final Pattern UNIT = Pattern.compile("\\s*[\\[(](\\w*)[\\])]$");

  /** An empty row, a rule, or the frame that a network analyser puts round its table. */
  private static final Pattern FILLER =
      Pattern.compile("(?i)[-=\\s,;|\"]*+(?:(?:begin [\\w ]*+|end|sep=.)[\\s,;\"]*+)?");

  private static final Pattern COMMENT = Pattern.compile("\\s*\"?[#!%]");

  /** What a spreadsheet writes for a failed cell, such as #DIV/0! or #N/A, in any language. */
  private static final Pattern FAILED_CELL =
      Pattern.compile("#[#¡¿]*+(?:\\p{Lu}[\\p{Lu}/0_.]*+[!?]?)?");

  private record Row(List<String> cells, String place) {}

  private final String name;
  private final Traces traces;
  private final List<Row> rows = new ArrayList<>();
  private Map<String, String> parameters = Map.of();
  private @Nullable TableHeader header;
  private boolean found;

  CurveTable(String name, Traces traces) {
    this.name = name;
    this.traces = traces;
  }

  void read(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      Matcher stated = PARAMETERS.matcher(line.strip());
      if (stated.matches()) {
        finishTable();
        parameters = TraceTitle.settings(stated.group(1));
      } else if (!FILLER.matcher(line).matches()) {
        take(line, name + ", line " + (i + 1));
      }
    }
    finishTable();
    if (!found) {
      throw traces.nothingIn(name);
    }
  }

  private void take(String line, String place) {
    boolean comment = COMMENT.matcher(line).lookingAt();
    TableHeader above = header;
    if (above != null) {
      List<String> cells = above.cells(line);
      if (comment
          ? startsWithFailedCell(cells, above)
          : cells.stream().anyMatch(Tokens::isNumber) && !TableHeader.mayBeIn(line)) {
        rows.add(new Row(cells, place));
        return;
      }
    }
    TableHeader next = TableHeader.of(comment ? line.replaceFirst("[#!%] *", "") : line);
    if (next.hasFrequency()) {
      finishTable();
      header = next;
      next.titles.forEach(title -> noteFormula(title, place));
    } else if (!next.columns.isEmpty() && (!comment || line.startsWith("#\""))) {
      throw new CurveException(
          place,
          "No column is a frequency with its unit, as in 'Freq [GHz]'. Export the S-parameters"
              + " against frequency.");
    } else if (!comment
        && above != null
        && !above.columns.isEmpty()
        && !above.addVariations(line)) {
      throw new CurveException(
          place,
          Refusal.quote(line.strip())
              + " is neither a row of numbers nor of titles. Correct or remove it.");
    }
  }

  private static boolean startsWithFailedCell(List<String> cells, TableHeader header) {
    String first = cells.isEmpty() ? "" : cells.get(0);
    // A row of # alone marks a column that is too narrow, but a comment may start so too.
    return cells.size() == header.titles.size()
        && first.length() > 1
        && FAILED_CELL.matcher(first).matches()
        && (first.matches(".*[!?/].*") || cells.stream().anyMatch(Tokens::isNumber));
  }

  private void noteFormula(String title, String place) {
    if (TraceTitle.isFormula(title)) {
      traces.skip(place, title);
    }
  }

  private void finishTable() {
    TableHeader table = header;
    if (table != null && !table.columns.isEmpty() && !rows.isEmpty()) {
      for (Row row : rows) {
        if (row.cells.size() != table.titles.size()) {
          throw new CurveException(
              row.place,
              "It has "
                  + row.cells.size()
                  + " values under "
                  + table.titles.size()
                  + " titles. If the file is cut short, export it again.");
        }
      }
      int[] swept =
          IntStream.range(0, table.titles.size()).filter(k -> isSwept(table, k)).toArray();
      rows.forEach(row -> add(table, swept, row));
    }
    rows.clear();
  }

  private boolean isSwept(TableHeader table, int column) {
    String title = table.titles.get(column);
    if (column == table.frequencyColumn
        || title.isEmpty()
        || table.columns.containsKey(column)
        || TraceTitle.isFormula(title)) {
      return false;
    }
    if (TraceTitle.ANGLE.matcher(title).find()) {
      return true;
    }
    // A column that differs in every row, while the frequency moves too, is an index or a result.
    return table.columns.keySet().stream().allMatch(first -> column < first)
        && (distinct(column) < rows.size() || distinct(table.frequencyColumn) == 1);
  }

  private long distinct(int column) {
    return rows.stream().map(row -> row.cells.get(column)).distinct().count();
  }

  private void add(TableHeader table, int[] swept, Row row) {
    double frequency = table.hertz * Tokens.number(row.cells.get(table.frequencyColumn), row.place);
    Map<String, String> run = new LinkedHashMap<>(parameters);
    for (int column : swept) {
      String cell = row.cells.get(column);
      if (FAILED_CELL.matcher(cell).matches()) {
        throw new CurveException(
            row.place, Refusal.quote(cell) + " is no value of a parameter. Correct it.");
      }
      Matcher unit = UNIT.matcher(table.titles.get(column));
      boolean radians = unit.find() && unit.group(1).equalsIgnoreCase("rad");
      run.put(
          unit.replaceFirst(""),
          Tokens.isNumber(cell) ? cell.replace(',', '.') + (radians ? "rad" : "") : cell);
    }
    table.columns.forEach(
        (column, title) -> {
          // HFSS leaves a cell empty where a variation was not solved at that frequency.
          String cell = row.cells.get(column);
          if (!cell.isEmpty()) {
            Map<String, String> variation = new LinkedHashMap<>(run);
            variation.putAll(title.variation());
            traces.add(
                new Traces.Key(title.out(), title.in(), variation),
                title.part(),
                frequency,
                Tokens.value(cell, title.part(), row.place),
                row.place);
            found = true;
          }
        });
  }
}
