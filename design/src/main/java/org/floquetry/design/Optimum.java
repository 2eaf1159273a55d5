package org.floquetry.design;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floquetry.design.internal.journal.RecordFile;
import org.floquetry.design.internal.journal.StudyFingerprint;
import org.floquetry.design.internal.search.Rewriter;
import org.floquetry.design.internal.search.Search;
import org.floquetry.design.internal.search.SearchJournal;
import org.floquetry.design.internal.search.Trials;
import org.floquetry.design.internal.stackfile.OptimizeKeys;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.SearchBrief;
import org.floquetry.design.internal.write.OutputFiles;

/** The best design that a search found. Immutable. */
public final class Optimum implements Result {
  private final Design best;
  private final Result findings;

  private Optimum(Design best, Result findings) {
    this.best = best;
    this.findings = findings;
  }

  static Optimum of(Design design, Outputs outputs) {
    ParsedDesign base = design.parsed(outputs, "yaml", "yml");
    SearchBrief brief = OptimizeKeys.read(base, design.settings);
    Rewriter rewriter = new Rewriter(base, design.source);
    // A file that cannot be rewritten is refused now, and not after the search.
    Map<String, String> rehearsal = new LinkedHashMap<>(design.settings);
    brief.bounds().forEach(bounds -> rehearsal.put(bounds.name(), "0"));
    outputs.files.forEach(file -> rewriter.rewritten(rehearsal, file));
    Optional<SearchJournal> journal =
        outputs.files.stream()
            .findFirst()
            .map(
                file ->
                    new SearchJournal(
                        RecordFile.beside(file, base.inputs()),
                        StudyFingerprint.of(base, design.settings),
                        outputs.restart));
    Trials trials =
        new Trials(
            base,
            design.settings,
            brief,
            journal,
            new Trials.Listener(
                design.progress,
                (settings, line) -> {
                  write(rewriter, settings, outputs);
                  design.remarks.accept(line);
                }));
    try {
      Trials.Found found = Search.run(base, brief, trials);
      write(rewriter, found.settings(), outputs);
      journal.ifPresent(SearchJournal::discard);
      List<String> warnings = new ArrayList<>(found.warnings());
      journal.ifPresent(stored -> warnings.addAll(stored.warnings()));
      return new Optimum(
          design.with(found.settings()),
          new Findings(
              found.report(), journal.map(SearchJournal::notes).orElse(List.of()), warnings));
    } catch (InputException refusal) {
      // With nothing solved, a journal would only stand in the way of the corrected file.
      journal.filter(stored -> !trials.hasResults()).ifPresent(SearchJournal::discard);
      throw refusal;
    } finally {
      journal.ifPresent(SearchJournal::close);
    }
  }

  private static void write(Rewriter rewriter, Map<String, String> settings, Outputs outputs) {
    OutputFiles files = new OutputFiles();
    outputs.files.forEach(
        file ->
            files.add(
                file, OutputFiles.text(out -> out.write(rewriter.rewritten(settings, file)))));
    files.write();
  }

  /** The design with the best values of its parameters. */
  public Design design() {
    return best;
  }

  /** Those values, and which goals they meet. */
  @Override
  public List<String> summary() {
    return findings.summary();
  }

  @Override
  public List<String> notes() {
    return findings.notes();
  }

  @Override
  public List<String> warnings() {
    return findings.warnings();
  }
}
