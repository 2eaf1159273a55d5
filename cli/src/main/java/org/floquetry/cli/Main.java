package org.floquetry.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.floquetry.cli.internal.command.Floquetry;
import org.floquetry.cli.internal.console.CacheFolder;
import org.floquetry.cli.internal.console.Failure;
import org.floquetry.design.InputException;

/** Starts the program. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // Picocli would load these types at every start, though no option has them.
    System.setProperty("picocli.converters.excludes", "java\\.(time|sql)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    try {
      CacheFolder.properties(
              arguments.length == 0 ? "" : arguments[0],
              name -> Objects.requireNonNullElse(System.getenv(name), ""))
          .forEach(System::setProperty);
    } catch (InputException refusal) {
      Failure.of(refusal).print(err);
      System.exit(Failure.INPUT);
    }
    System.exit(Floquetry.execute(System.in, out, err, arguments));
  }
}
