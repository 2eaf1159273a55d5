package org.floquetry.cli.internal.console;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.floquetry.design.InputException;

/** Standard input as UTF-8 text, in pieces of bounded size. */
public final class StandardInput {
  public static final String NAME = "standard input";
  private static final int MOST_CHARACTERS = 4_000_000;
  private static final int END = -1;

  private final Reader reader;

  public StandardInput(InputStream in) {
    reader = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
  }

  public String all() {
    return upTo(END).orElse("");
  }

  /** The next line. One that is too long is refused, and the line after it can still be read. */
  public Optional<String> line() {
    return upTo('\n');
  }

  private Optional<String> upTo(int mark) {
    StringBuilder text = new StringBuilder();
    int next = read();
    if (next == END) {
      return Optional.empty();
    }
    for (; next != END && next != mark; next = read()) {
      if (text.length() <= MOST_CHARACTERS) {
        text.append((char) next);
      } else if (mark == END) {
        break;
      }
    }
    if (text.length() > MOST_CHARACTERS) {
      throw new InputException(
          NAME
              + ": It is over "
              + MOST_CHARACTERS
              + " characters long. Send a stack, and name its maps as files.");
    }
    // PowerShell and .NET start a pipe with a byte order mark.
    return Optional.of(text.substring(text.length() > 0 && text.charAt(0) == '\ufeff' ? 1 : 0));
  }

  private int read() {
    try {
      return reader.read();
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
