package org.floquetry.cli.internal.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.floquetry.cli.internal.output.OutputFiles;
import org.floquetry.cli.internal.stackfile.Brief;
import org.floquetry.cli.internal.stackfile.Design;
import org.floquetry.cli.internal.stackfile.OptimizeKeys;
import org.floquetry.cli.internal.stackfile.Rewriter;
import org.floquetry.cli.internal.study.Quantities;
import org.floquetry.cli.internal.study.Search;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "optimize",
    description =
        "Varies parameters within the bounds under 'optimize' until its goals are met. Says which"
            + " it met, and writes the best stack as .yaml.",
    footer = {
      "",
      "Example:",
      "  floquetry optimize stack.yaml -o best.yaml",
      "where stack.yaml holds:",
      "  optimize:",
      "    vary: {gap: {from: 0.2, to: 2}}",
      "    goals:",
      "      - {quantity: S21_TE_TE_dB, band: {from: 19, to: 21}, above: -1}"
    })
final class OptimizeCommand extends Subcommand {
  @Mixin private StackArguments arguments = new StackArguments();

  @Override
  public void run() {
    Design base = arguments.design("yaml", "yml");
    Brief brief = OptimizeKeys.read(base, arguments.settings, Quantities.names());
    Rewriter rewriter = new Rewriter(base, arguments.file);
    // A file that cannot be rewritten is refused now, and not after the search.
    Map<String, String> rehearsal = new LinkedHashMap<>(arguments.settings);
    brief.bounds().forEach(bounds -> rehearsal.put(bounds.name(), "0"));
    arguments.outputs.forEach(file -> rewriter.rewritten(rehearsal, file));
    Search.Found found;
    try (ProgressLog progress = new ProgressLog(program().err)) {
      found = Search.run(base, arguments.settings, brief, progress);
    }
    program().print(found.report());
    OutputFiles files = new OutputFiles();
    for (Path file : arguments.outputs) {
      files.add(
          file, OutputFiles.text(out -> out.write(rewriter.rewritten(found.settings(), file))));
    }
    files.write();
    program().warn(found.warnings());
  }
}
