package org.floquetry.design.internal.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.SearchBrief;
import org.jspecify.annotations.Nullable;

/** Solves the designs that a search asks for, counts them, and keeps the best. */
public final class Trials {
  /**
   * Stock values make a search ask for the same design again and again. This many are remembered.
   */
  private static final int REMEMBERED = 1000;

  private final ParsedDesign base;
  private final Map<String, String> settings;
  private final SearchBrief brief;
  private final Optional<SearchJournal> journal;
  private final Listener listener;
  private final Map<List<Object>, Trial> recent = new LinkedHashMap<>();

  /** The best at the stack file's accuracy. */
  private @Nullable Trial best;

  /** That one, or a rough trial that has since done better. */
  private @Nullable Trial leader;

  private boolean leaderIsNews;
  private int evaluations;
  private int roughEvaluations;
  private int failures;
  private String firstFailure = "";

  /** Hears of a search as it goes. */
  public record Listener(
      DoubleConsumer progress, BiConsumer<Map<String, String>, String> improved) {}

  /** The settings of the best design, with a report on it and reasons to doubt it. */
  public record Found(Map<String, String> settings, List<String> report, List<String> warnings) {}

  /** Prepares for a design that was read with these settings. */
  public Trials(
      ParsedDesign base,
      Map<String, String> settings,
      SearchBrief brief,
      Optional<SearchJournal> journal,
      Listener listener) {
    this.base = base;
    this.settings = settings;
    this.brief = brief;
    this.journal = journal;
    this.listener = listener;
  }

  /**
   * Whether every goal is met or the evaluations are spent. A rough pass leaves the last for a
   * check of its best.
   */
  boolean isOver(boolean rough) {
    return evaluations >= brief.evaluations() - (rough ? 1 : 0)
        || (best != null && best.meetsAll());
  }

  Optional<Trial> best() {
    return Optional.ofNullable(best);
  }

  /** Whether any design has been solved, so that there is work to lose. */
  public boolean hasResults() {
    return leader != null;
  }

  /** The trial at a point of the unit cube, unless that cannot be solved or the search is over. */
  Optional<Trial> at(double[] shares, boolean rough) {
    if (isOver(rough)) {
      return Optional.empty();
    }
    Map<String, String> tried = new LinkedHashMap<>(settings);
    for (int at = 0; at < shares.length; at++) {
      tried.put(brief.bounds().get(at).name(), brief.bounds().get(at).value(shares[at]));
    }
    Trial trial = recent.computeIfAbsent(List.of(tried, rough), key -> evaluate(tried, rough));
    if (recent.size() > REMEMBERED) {
      recent.remove(recent.keySet().iterator().next());
    }
    return Optional.of(trial).filter(Trial::isSolved);
  }

  private Trial evaluate(Map<String, String> tried, boolean rough) {
    listener.progress.accept((double) evaluations++ / brief.evaluations());
    roughEvaluations += rough ? 1 : 0;
    Trial trial =
        journal
            .flatMap(stored -> stored.replay(tried, rough, brief.goals()))
            .orElseGet(() -> solve(tried, rough));
    if (trial.isSolved()) {
      rank(trial);
    } else if (failures++ == 0) {
      firstFailure = String.join(", ", varied(trial)) + ": " + trial.failure();
    }
    // An early trial of the journal must not replace the later one that is on disk.
    if (leaderIsNews && leader != null && !journal.map(SearchJournal::isReplaying).orElse(false)) {
      leaderIsNews = false;
      listener.improved.accept(
          leader.settings(),
          "Best after "
              + evaluations
              + " evaluations: "
              + String.join(", ", varied(leader))
              + ". It meets "
              + leader.met()
              + " of "
              + brief.goals().size()
              + " goals, and falls short by "
              + Words.brief(leader.cost())
              + (leader.rough() ? " at low accuracy." : "."));
    }
    return trial;
  }

  private Trial solve(Map<String, String> tried, boolean rough) {
    Trial trial = Trial.of(base.file(), tried, rough, brief.goals());
    journal.ifPresent(stored -> stored.add(evaluations, trial));
    return trial;
  }

  private void rank(Trial trial) {
    if (trial.rough()) {
      leaderIsNews |= trial.beats(leader);
      leader = trial.beats(leader) ? trial : leader;
    } else {
      leaderIsNews |= trial.beats(best) || (leader != null && leader.rough());
      best = trial.beats(best) ? trial : best;
      leader = best;
    }
  }

  private List<String> varied(Trial trial) {
    return brief.bounds().stream()
        .map(b -> b.name() + " = " + trial.settings().get(b.name()))
        .toList();
  }

  /**
   * The outcome of a search that has ended. Only one of stock values ends with evaluations to
   * spare.
   */
  Found found() {
    Trial trial =
        best()
            .orElseThrow(
                () ->
                    new InputException(
                        base.file().name()
                            + ": No design within the bounds could be solved. The first had "
                            + firstFailure));
    int goals = trial.verdicts().size();
    List<String> report = new ArrayList<>();
    report.add(
        "Met "
            + trial.met()
            + " of "
            + goals
            + " goals in "
            + evaluations
            + " evaluations"
            + (roughEvaluations > 0 ? ", " + roughEvaluations + " of them at low accuracy." : "."));
    report.addAll(varied(trial));
    for (int at = 0; at < goals; at++) {
      report.add("Goal " + (at + 1) + " " + trial.verdicts().get(at).describe());
    }
    List<String> warnings = new ArrayList<>();
    if (!trial.meetsAll()) {
      warnings.add(
          "The best design misses "
              + (goals - trial.met())
              + " of "
              + goals
              + " goals. "
              + (isOver(true)
                  ? "Widen the bounds, ease the goals, or raise 'evaluations'."
                  : "No other stock values do better. Add more, or ease the goals."));
    }
    if (failures > 0) {
      warnings.add(
          failures
              + " designs could not be solved, and were passed over. The first had "
              + firstFailure);
    }
    warnings.addAll(trial.warnings());
    return new Found(trial.settings(), report, warnings);
  }
}
