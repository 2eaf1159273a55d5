package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.stackfile.Design;
import org.floquetry.cli.internal.stackfile.StackFile;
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
  List<Path> outputs = new ArrayList<>();

  /** The design, once the outputs are known to be writable and of these kinds. */
  Design design(String... extensions) {
    OutputFiles.check(outputs, List.of(extensions), List.of(file));
    Design design = read().design(settings);
    OutputFiles.check(outputs, List.of(extensions), design.inputs());
    return design;
  }

  boolean isStandardInput() {
    return file.toString().equals("-");
  }

  /** The stack file. Standard input can be read only once. */
  StackFile read() {
    if (!isStandardInput()) {
      return StackFile.read(file);
    }
    Floquetry program = (Floquetry) Objects.requireNonNull(command).root().userObject();
    return StackFile.of(StandardInput.NAME, new StandardInput(program.in).all());
  }
}
