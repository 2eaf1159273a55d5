package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.stackfile.Design;
import org.floquetry.cli.internal.stackfile.StackFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a stack file. */
final class StackArguments {
  @Parameters(index = "0", paramLabel = "STACK.yaml", description = "The stack file.")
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
    Design design = StackFile.read(file).design(settings);
    OutputFiles.check(outputs, List.of(extensions), design.inputs());
    return design;
  }
}
