package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.floquetry.cli.internal.console.StandardInput;
import org.floquetry.design.Design;
import org.floquetry.design.Outputs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments of every command that reads a stack file. */
final class StackArguments {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "STACK.yaml",
      description = "The stack file, or - for standard input.")
  Path file = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Changes a parameter of the stack file.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A file to write. Its extension picks the format.")
  List<Path> files = new ArrayList<>();

  Outputs outputs() {
    return Outputs.of(files);
  }

  /** Does some work on the design, and shows its progress if it takes long. */
  <T> T work(Function<Design, T> work) {
    Floquetry program = program();
    Design design = read();
    return program.watching(
        progress ->
            work.apply(
                design.withProgress(
                    progress,
                    line -> {
                      program.print(List.of(line));
                      program.out.flush();
                    })));
  }

  boolean isStandardInput() {
    return file.toString().equals("-");
  }

  private Floquetry program() {
    return (Floquetry) Objects.requireNonNull(command).root().userObject();
  }

  /** Standard input can be read only once. */
  Design read() {
    return (isStandardInput()
            ? Design.parse(StandardInput.NAME, new StandardInput(program().in).all())
            : Design.read(file))
        .with(settings);
  }
}
