package org.floquetry.importer.internal.curves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * Reads tables with titled columns, one after another. Columns before the first S-parameter, other
 * than the frequency, tell the runs of a sweep apart.
 */
final class CurveTable {
  private static final Pattern FREQUENCY =
      Pattern.compile("(?i)f(?:req(?:uency)?)?(?:[\\s_/\\[(]+(\\w*hz)[\\])]?)?(?:\\s*\\[])?");
  private static final Pattern GAP = Pattern.compile("\\s{2,}");
  private static final Pattern UNIT = Pattern.compile("\\s*\\[.*]$");
  private static final Pattern RULE = Pattern.compile("[-=\\s]*");
  private static final int LONGEST_TITLE = 2000;

  private final String name;
  private final Traces traces;
  private final Map<Integer, TraceTitle> columns = new TreeMap<>();
  private Map<String, String> parameters = Map.of();
  private List<String> titles = List.of();
  private char delimiter;
  private int frequencyColumn;
  private double hertz;

  CurveTable(String name) {
    this.name = name;
    traces = new Traces(name);
  }

  CurveFile read(List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      String place = name + ", line " + (i + 1);
      boolean comment = line.startsWith("#");
      if (line.startsWith("#Parameters")) {
        parameters = TraceTitle.settings(line.substring(line.indexOf('{') + 1));
      } else if (Tokens.NUMBER.matcher(line).lookingAt()) {
        row(line, place);
      } else if (line.startsWith("#\"") || !(comment || RULE.matcher(line).matches())) {
        header(comment ? line.substring(1) : line, place);
      }
    }
    List<Trace> list = traces.list();
    Map<String, String> ports = new TreeMap<>();
    for (Trace trace : list) {
      ports.put(trace.out(), trace.out());
      ports.put(trace.in(), trace.in());
    }
    return new CurveFile(name, list, ports, Map.of(), traces.warnings);
  }

  private void header(String line, String place) {
    char found = delimiterOf(line);
    List<String> cells = found == ' ' ? List.of(GAP.split(line, -1)) : cells(line, found);
    Map<Integer, TraceTitle> parsed = new TreeMap<>();
    for (int k = 0; k < cells.size(); k++) {
      int column = k;
      Optional.of(cells.get(k))
          .filter(cell -> cell.length() < LONGEST_TITLE)
          .flatMap(TraceTitle::parse)
          .ifPresent(title -> parsed.put(column, title));
    }
    if (parsed.isEmpty() && line.contains("='") && cells.size() <= titles.size()) {
      addVariations(cells);
      return;
    }
    if (parsed.isEmpty() && !columns.isEmpty() && !FREQUENCY.matcher(cells.get(0)).matches()) {
      throw new CurveException(place, "This is neither a row of numbers nor of titles. Remove it.");
    }
    columns.clear();
    columns.putAll(parsed);
    titles = cells;
    delimiter = found;
    if (!parsed.isEmpty()) {
      findFrequency(place);
    }
  }

  /** HFSS's text table has a second line of titles, which ends under the last column. */
  private void addVariations(List<String> cells) {
    for (int k = 0; k < cells.size(); k++) {
      Map<String, String> variation = TraceTitle.settings(cells.get(k));
      columns.computeIfPresent(
          titles.size() - cells.size() + k,
          (column, title) -> new TraceTitle(title.out(), title.in(), title.part(), variation));
    }
  }

  private static char delimiterOf(String line) {
    if (line.contains("\t")) {
      return '\t';
    }
    if (!line.startsWith("\"") && GAP.matcher(line).find()) {
      return ' ';
    }
    return line.contains(";") && !line.contains("\",\"") ? ';' : ',';
  }

  private static List<String> cells(String line, char delimiter) {
    CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setTrim(true).get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.iterator().next().toList();
    } catch (IOException | UncheckedIOException unbalancedQuotes) {
      return List.of(line);
    }
  }

  private void findFrequency(String place) {
    for (int k = 0; k < titles.size(); k++) {
      Matcher title = FREQUENCY.matcher(titles.get(k));
      Optional<Double> unit =
          title.matches()
              ? Optional.ofNullable(title.group(1)).flatMap(Tokens::hertz)
              : Optional.empty();
      if (unit.isPresent()) {
        frequencyColumn = k;
        hertz = unit.get();
        return;
      }
    }
    throw new CurveException(
        place,
        "No column is a frequency with its unit, as in 'Freq [GHz]'. Export the S-parameters"
            + " against frequency.");
  }

  private void row(String line, String place) {
    if (columns.isEmpty()) {
      return;
    }
    List<String> cells =
        Character.isWhitespace(delimiter)
            ? List.of(Tokens.SPACE.split(line, -1))
            : cells(line, delimiter);
    if (cells.size() != titles.size()) {
      throw new CurveException(
          place,
          "It has "
              + cells.size()
              + " values under "
              + titles.size()
              + " titles. If the file is cut short, export it again.");
    }
    double frequency = hertz * Tokens.number(cells.get(frequencyColumn), place);
    Map<String, String> run = new LinkedHashMap<>(parameters);
    for (int k = 0; !columns.containsKey(k); k++) {
      if (k != frequencyColumn) {
        run.put(UNIT.matcher(titles.get(k)).replaceFirst(""), cells.get(k));
      }
    }
    columns.forEach(
        (column, title) -> {
          // HFSS leaves a cell empty where a variation was not solved at that frequency.
          if (!cells.get(column).isEmpty()) {
            Map<String, String> variation = new LinkedHashMap<>(run);
            variation.putAll(title.variation());
            traces.add(
                new Traces.Key(title.out(), title.in(), variation),
                title.part(),
                frequency,
                Tokens.number(cells.get(column), place),
                place);
          }
        });
  }
}
