package org.floquetry.design;

import java.util.List;
import org.floquetry.design.internal.text.Spelling;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.text.Version;
import org.floquetry.design.internal.write.Json;

/** Wording that every front end of Floquetry shares. */
public final class Messages {
  private Messages() {}

  /** The program's name and version. */
  public static String version() {
    return Version.TEXT;
  }

  /** A user's text with its line breaks and control characters made harmless to a terminal. */
  public static String oneLine(String text) {
    return Text.oneLine(text);
  }

  /** A sentence that suggests the nearest of some known words, and lists them. */
  public static String suggest(String unknown, List<String> known) {
    return Spelling.suggest(unknown, known);
  }

  /** A failure as one line of JSON, with the exit status that the command line gives for it. */
  public static String errorAsJson(int status, String message) {
    return Json.text(Json.error(status, message));
  }
}
