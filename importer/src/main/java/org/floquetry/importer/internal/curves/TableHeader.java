package org.floquetry.importer.internal.curves;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A line of titles, and the way in which it and the rows under it are split into cells. */
final class TableHeader {
  private static final Pattern FREQUENCY =
      Pattern.compile(
          "(?i)(?:f|freq\\.?|frequency|stimulus)(?:[\\s_/,\\[(]+(?:in"
              + " )?(\\w*hz)[\\])]?)?(?:\\s*\\[])?");
  private static final Pattern GAP = Pattern.compile("\\s{2,}");
  private static final int LONGEST_TITLE = 2000;

  /** What sets cells apart. Titles that hold single blanks need gaps of two. */
  private enum Separator {
    TAB,
    SEMICOLON,
    COMMA,
    GAP,
    BAR,
    BLANK
  }

  final List<String> titles;
  final Map<Integer, TraceTitle> columns = new TreeMap<>();

  /** The column of the frequency, or −1, and the size of its unit. */
  int frequencyColumn = -1;

  double hertz;
  private final Separator separator;

  private TableHeader(String line, Separator separator) {
    this.separator = separator;
    // A spreadsheet that saves CST's table again leaves its # and quotes within the first title.
    titles =
        trimmed(split(line, separator), 0).stream()
            .map(title -> title.replaceAll("^#|\"", "").strip())
            .toList();
    for (int k = titles.size() - 1; k >= 0; k--) {
      String title = titles.get(k);
      if (title.length() < LONGEST_TITLE) {
        int column = k;
        TraceTitle.parse(title).ifPresent(parsed -> columns.put(column, parsed));
        Matcher frequency = FREQUENCY.matcher(title);
        if (frequency.matches() && frequency.group(1) != null) {
          Tokens.hertz(frequency.group(1))
              .ifPresent(
                  unit -> {
                    frequencyColumn = column;
                    hertz = unit;
                  });
        }
      }
    }
  }

  /** A line, split in the way that gives the most known titles. */
  static TableHeader of(String line) {
    return Stream.of(Separator.values())
        .map(separator -> new TableHeader(line, separator))
        .max(
            Comparator.comparing(TableHeader::hasFrequency)
                .thenComparingInt(header -> header.columns.size()))
        .orElseThrow();
  }

  /** Whether a line could be one of titles, although some of its words are numbers. */
  static boolean mayBeIn(String line) {
    return line.toLowerCase(Locale.ROOT).contains("hz") && of(line).hasFrequency();
  }

  boolean hasFrequency() {
    return frequencyColumn >= 0;
  }

  /** The cells of a row, without empty ones past the last title. */
  List<String> cells(String row) {
    List<String> cells = trimmed(split(row, separator), titles.size());
    boolean blanks =
        separator == Separator.GAP || (separator == Separator.TAB && cells.size() != titles.size());
    return blanks ? split(row, Separator.BLANK) : cells;
  }

  /** HFSS's text table has a second line of titles, which ends under the last column. */
  boolean addVariations(String line) {
    List<String> cells = trimmed(split(line, separator), 0);
    if (!line.contains("='") || cells.size() > titles.size()) {
      return false;
    }
    for (int k = 0; k < cells.size(); k++) {
      Map<String, String> variation = TraceTitle.settings(cells.get(k));
      columns.computeIfPresent(
          titles.size() - cells.size() + k,
          (column, title) -> new TraceTitle(title.out(), title.in(), title.part(), variation));
    }
    return true;
  }

  private static List<String> trimmed(List<String> cells, int least) {
    int size = cells.size();
    while (size > least && cells.get(size - 1).isEmpty()) {
      size--;
    }
    return cells.subList(0, size);
  }

  private static List<String> split(String line, Separator separator) {
    return switch (separator) {
      case TAB -> delimited(line, '\t');
      case SEMICOLON -> delimited(line, ';');
      case COMMA -> delimited(line, ',');
      case BAR -> delimited(line, '|');
      case GAP -> List.of(GAP.split(line.replace("\"", "").strip(), -1));
      case BLANK -> delimited(Tokens.SPACE.matcher(line.strip()).replaceAll(" "), ' ');
    };
  }

  private static List<String> delimited(String line, char delimiter) {
    if (line.indexOf('"') < 0) {
      return Stream.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1))
          .map(String::strip)
          .toList();
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setTrim(true)
            .setIgnoreSurroundingSpaces(!Character.isWhitespace(delimiter))
            .get();
    try (CSVParser parser = CSVParser.parse(line, format)) {
      return parser.iterator().next().toList();
    } catch (IOException | UncheckedIOException unbalancedQuotes) {
      return List.of(line);
    }
  }
}
