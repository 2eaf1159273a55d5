package org.floquetry.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.floquetry.cli.internal.command.Floquetry;

/** Starts the program. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(Floquetry.execute(System.in, out, err, arguments));
  }
}
