package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import org.floquetry.cli.internal.console.Failure;
import org.floquetry.cli.internal.console.WebBrowser;
import org.floquetry.studio.Studio;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "studio",
    description =
        "Opens a page in the browser, where the curves and the fields follow the stack file and its"
            + " sliders. It serves this machine alone, until Ctrl+C.",
    footer = {"", "Example:", "  floquetry studio stack.yaml"})
final class StudioCommand extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "STACK.yaml",
      description = "The stack file. Without one, the page offers the examples.")
  private @Nullable Path stack;

  @Option(
      names = "--folder",
      paramLabel = "FOLDER",
      description =
          "The one folder under which it reads and writes. The default is the working folder, or"
              + " that of a stack file which lies elsewhere.")
  private @Nullable Path folder;

  @Option(names = "--port", paramLabel = "N", description = "The default is any free port.")
  private int port;

  @Option(names = "--no-browser", description = "Only prints the page's address.")
  private boolean noBrowser;

  @Override
  public void run() {
    Path served = folder == null ? defaultFolder() : folder;
    try (Studio studio =
        Studio.start(
            served,
            Optional.ofNullable(stack),
            port,
            fault -> Failure.of(fault).print(program().err))) {
      boolean opened = !noBrowser && WebBrowser.open(studio.invitation());
      program()
          .print(
              List.of(
                  (opened ? "The studio is at " : "Open the studio at ") + studio.address(),
                  "It reads and writes under "
                      + served.toAbsolutePath().normalize()
                      + ". Stop it with Ctrl+C."));
      program().out.flush();
      new CountDownLatch(1).await();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private Path defaultFolder() {
    Path working = Path.of("").toAbsolutePath();
    Path file = stack == null ? working : stack.toAbsolutePath().normalize();
    return file.startsWith(working) ? working : Objects.requireNonNullElse(file.getParent(), file);
  }
}
