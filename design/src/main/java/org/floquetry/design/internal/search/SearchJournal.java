package org.floquetry.design.internal.search;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.journal.JournalHeader;
import org.floquetry.design.internal.journal.RecordContent;
import org.floquetry.design.internal.journal.RecordFile;
import org.floquetry.design.internal.journal.StudyFingerprint;
import org.floquetry.design.internal.stackfile.SearchBrief;

/**
 * The trials of a search, in their order. A search depends on nothing but its seed and its trials,
 * so it resumes by starting again, and taking each trial from here for as long as they last.
 */
public final class SearchJournal implements AutoCloseable {
  private final RecordFile file;
  private final Optional<String> doubt;
  private Optional<RecordFile.Stored> next;
  private int replayed;

  /** Opens a journal, or starts one. One of another study is refused, unless it may be emptied. */
  public SearchJournal(Path path, StudyFingerprint study, boolean restart) {
    JournalHeader header = new JournalHeader("search", "1/1", study);
    file = RecordFile.toWrite(path);
    try {
      file.begin(header, restart);
      doubt = file.header(header, RecordFile.RESTART).doubt();
      next = file.next();
    } catch (InputException refusal) {
      file.close();
      throw refusal;
    }
  }

  /**
   * The stored trial of a design, if that is the next. Another version's search may take another
   * way.
   */
  Optional<Trial> replay(
      Map<String, String> settings, boolean rough, List<SearchBrief.Goal> goals) {
    if (next.isPresent()) {
      ByteBuffer in = next.get().content();
      if (RecordContent.texts(in).equals(key(settings, rough))) {
        String failure = RecordContent.texts(in).get(0);
        List<String> warnings = RecordContent.texts(in);
        List<double[]> rows = RecordContent.rows(in);
        List<Verdict> verdicts =
            IntStream.range(0, rows.size())
                .mapToObj(at -> Verdict.decoded(goals.get(at), rows.get(at)))
                .toList();
        file.accept(next.get());
        next = file.next();
        replayed++;
        return Optional.of(new Trial(settings, rough, failure, verdicts, warnings));
      }
    }
    next = Optional.empty();
    file.dropTail();
    return Optional.empty();
  }

  private static List<String> key(Map<String, String> settings, boolean rough) {
    return List.of(new TreeMap<>(settings).toString(), rough ? "rough" : "full");
  }

  void add(int number, Trial trial) {
    file.add(
        number,
        new RecordContent()
            .texts(key(trial.settings(), trial.rough()))
            .texts(List.of(trial.failure()))
            .texts(trial.warnings())
            .rows(trial.verdicts().stream().map(Verdict::encoded).toList())
            .toBytes());
  }

  /** Whether stored trials are still to come. */
  boolean isReplaying() {
    return next.isPresent();
  }

  /** A line on the trials that were taken from it, if any were. */
  public List<String> notes() {
    return replayed == 0 ? List.of() : List.of("Resumed after " + replayed + " evaluations.");
  }

  /** A warning, if those came from another version. */
  public List<String> warnings() {
    return doubt.filter(any -> replayed > 0).stream().toList();
  }

  /** Removes it, once it has served. */
  public void discard() {
    file.discard();
  }

  @Override
  public void close() {
    file.close();
  }
}
