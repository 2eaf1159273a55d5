package org.floquetry.cli.internal.console;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** The user's web browser. Java's own way to it is closed to a program that needs no display. */
public final class WebBrowser {
  private WebBrowser() {}

  /** Asks the desktop to show an address, and returns whether there is a desktop to ask. */
  public static boolean open(URI address) {
    String system = System.getProperty("os.name");
    List<String> command = new ArrayList<>();
    if (system.startsWith("Windows")) {
      command.addAll(List.of("rundll32", "url.dll,FileProtocolHandler"));
    } else if (system.startsWith("Mac")) {
      command.add("open");
    } else if (System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
      command.add("xdg-open");
    } else {
      return false;
    }
    command.add(address.toString());
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException missing) {
      return false;
    }
  }
}
