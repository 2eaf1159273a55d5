package org.floquetry.design;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.design.internal.quantity.Quantities;
import org.floquetry.design.internal.search.Rewriter;
import org.floquetry.design.internal.search.Search;
import org.floquetry.design.internal.stackfile.OptimizeKeys;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.SearchBrief;
import org.floquetry.design.internal.write.OutputFiles;

/** The best design that a search found. Immutable. */
public final class Optimum implements Result {
  private final Design best;
  private final Search.Found found;

  private Optimum(Design best, Search.Found found) {
    this.best = best;
    this.found = found;
  }

  static Optimum of(Design design, Outputs outputs) {
    ParsedDesign base = design.parsed(outputs, "yaml", "yml");
    SearchBrief brief = OptimizeKeys.read(base, design.settings, Quantities.names());
    Rewriter rewriter = new Rewriter(base, design.source);
    // A file that cannot be rewritten is refused now, and not after the search.
    Map<String, String> rehearsal = new LinkedHashMap<>(design.settings);
    brief.bounds().forEach(bounds -> rehearsal.put(bounds.name(), "0"));
    outputs.files.forEach(file -> rewriter.rewritten(rehearsal, file));
    Search.Found found = Search.run(base, design.settings, brief, design.progress);
    OutputFiles files = new OutputFiles();
    outputs.files.forEach(
        file ->
            files.add(
                file,
                OutputFiles.text(out -> out.write(rewriter.rewritten(found.settings(), file)))));
    files.write();
    return new Optimum(design.with(found.settings()), found);
  }

  /** The design with the best values of its parameters. */
  public Design design() {
    return best;
  }

  /** Those values, and which goals they meet. */
  @Override
  public List<String> summary() {
    return found.report();
  }

  @Override
  public List<String> notes() {
    return List.of();
  }

  @Override
  public List<String> warnings() {
    return found.warnings();
  }
}
