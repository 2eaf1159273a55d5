package org.floquetry.importer.internal.text;

import java.io.IOException;
import java.io.Reader;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;
import org.jspecify.annotations.Nullable;

/** Streams the lines of a text, counting them and bounding their length. */
public final class Lines {
  private final Reader text;
  private final char[] buffer = new char[1 << 15];
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int end;
  private int number;
  private char lastMark;
  private boolean afterCarriageReturn;
  private boolean terminated = true;

  public Lines(Reader text) {
    this.text = text;
  }

  /** The number of the line last returned, from 1. */
  public int number() {
    return number;
  }

  /** The character that ended the line or piece last returned, or 0 if the file did. */
  public char lastMark() {
    return lastMark;
  }

  /** Whether the line last returned ended in a line break. */
  boolean terminated() {
    return terminated;
  }

  /** The next line that holds more than blanks and separators, stripped, or null at the end. */
  public @Nullable String next() throws IOException {
    while (fill()) {
      String next = upTo("");
      for (int i = 0; i < next.length(); i++) {
        if (next.charAt(i) > ' ' && ",;\"".indexOf(next.charAt(i)) < 0) {
          return next;
        }
      }
    }
    return null;
  }

  /**
   * The stripped text up to the next line break or one of some marks, for lines too long to hold.
   * Null at the end.
   */
  public @Nullable String nextPiece(String marks) throws IOException {
    return fill() ? upTo(marks) : null;
  }

  /** Like {@link #next}, but refuses a file whose header never ends. */
  public String nextOfHeader() throws IOException {
    String next = next();
    if (next == null) {
      throw Refusal.atLine(
          number,
          "the file ends before its first row of numbers, so it is cut off or is not a field"
              + " export",
          "Export the field again");
    }
    if (number > Limits.HEADER_LINES) {
      throw Refusal.of(
          "the first "
              + Limits.HEADER_LINES
              + " lines hold no row of numbers, so this is not a field export",
          "Export the field as a table of points");
    }
    return next;
  }

  private String upTo(String marks) throws IOException {
    number += terminated ? 1 : 0;
    terminated = false;
    lastMark = 0;
    line.setLength(0);
    while (fill()) {
      int start = position;
      boolean marked = !marks.isEmpty();
      while (position < end
          && buffer[position] != '\n'
          && buffer[position] != '\r'
          && !(marked && marks.indexOf(buffer[position]) >= 0)) {
        position++;
      }
      line.append(buffer, start, position - start);
      if (line.length() > Limits.LINE_LENGTH) {
        throw Refusal.atLine(
            number,
            "the line is longer than the limit of " + Limits.LINE_LENGTH + " characters",
            "Export one point to a line");
      }
      if (position < end) {
        lastMark = buffer[position++];
        afterCarriageReturn = lastMark == '\r';
        terminated = lastMark == '\r' || lastMark == '\n';
        break;
      }
    }
    // Word processors and web pages leave no-break spaces and typographic minus signs.
    return line.toString().replace('\u00A0', ' ').replace('\u2212', '-').trim();
  }

  private boolean fill() throws IOException {
    while (true) {
      if (position == end) {
        position = 0;
        end = Math.max(0, text.read(buffer));
        if (end == 0) {
          return false;
        }
      }
      boolean secondHalfOfBreak = afterCarriageReturn && buffer[position] == '\n';
      afterCarriageReturn = false;
      if (!secondHalfOfBreak) {
        return true;
      }
      position++;
    }
  }
}
