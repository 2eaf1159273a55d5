package org.floquetry.importer.internal.text;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Splits the lines of one table into cells, at blanks or, by Commons CSV, at a separator. */
public final class Cells {
  static final char BLANKS = ' ';

  private final char separator;
  private @Nullable Delimited delimited;

  Cells(char separator) {
    this.separator = separator;
  }

  /** The splitter that suits a row of numbers, in which a comma may also be a decimal mark. */
  public static Cells suiting(String row) {
    for (char separator : new char[] {';', '|'}) {
      if (row.indexOf(separator) >= 0) {
        return new Cells(separator);
      }
    }
    if (row.indexOf(',') < 0) {
      return new Cells(BLANKS);
    }
    List<String> words = atBlanks(row);
    boolean decimalCommas = words.size() > 1;
    for (String word : words) {
      // A complex number has two decimal commas.
      int commas = word.length() - word.replace(",", "").length();
      decimalCommas &= !word.startsWith(",") && !word.endsWith(",") && commas <= 2;
    }
    return new Cells(decimalCommas ? BLANKS : ',');
  }

  /** The cells of a line without empty ones at its end, or none if a quote is left open. */
  public List<String> split(String line) {
    if (separator == BLANKS) {
      return atBlanks(line);
    }
    try {
      if (delimited == null) {
        delimited = new Delimited(separator);
      }
      List<String> cells = delimited.split(line);
      int size = cells.size();
      while (size > 0 && cells.get(size - 1).isEmpty()) {
        size--;
      }
      return cells.subList(0, size);
    } catch (IOException | UncheckedIOException openQuote) {
      delimited = null;
      return List.of();
    }
  }

  private static List<String> atBlanks(String quoted) {
    String line = quoted.replace('"', ' ');
    List<String> cells = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || line.charAt(i) <= ' ') {
        if (i > start) {
          cells.add(line.substring(start, i));
        }
        start = i + 1;
      }
    }
    return cells;
  }

  /** Feeds one parser a line at a time, as a parser for each line would cost more than the line. */
  private static final class Delimited extends Reader {
    private final Iterator<CSVRecord> records;
    private String pending = "";
    private int position;

    Delimited(char separator) throws IOException {
      records =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(true)
              .setIgnoreEmptyLines(false)
              .setTrim(true)
              .get()
              .parse(this)
              .iterator();
    }

    List<String> split(String line) {
      pending = line + "\n";
      position = 0;
      return records.hasNext() ? Arrays.asList(records.next().values()) : List.of();
    }

    @Override
    public int read(char[] target, int offset, int length) {
      int count = Math.min(length, pending.length() - position);
      pending.getChars(position, position + count, target, offset);
      position += count;
      return count == 0 && length > 0 ? -1 : count;
    }

    @Override
    public void close() {
      position = pending.length();
    }
  }
}
