package org.floquetry.cli.internal.command;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParentCommand;

/** A command, with the program's streams at hand. */
abstract class Subcommand implements Runnable {
  @ParentCommand private @Nullable Floquetry parent;

  final Floquetry program() {
    return Objects.requireNonNull(parent);
  }
}
