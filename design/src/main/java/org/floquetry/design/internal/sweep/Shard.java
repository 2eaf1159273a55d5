package org.floquetry.design.internal.sweep;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of some equal parts of a sweep, counted from 1. Its points are neighbours, which share the
 * most profiles.
 */
public record Shard(int index, int count) {
  /** All of a sweep. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Reads I/N. */
  public static Optional<Shard> parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      return Optional.empty();
    }
    return Optional.of(new Shard(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2))))
        .filter(shard -> shard.index >= 1 && shard.index <= shard.count);
  }

  int first(SweepGrid grid) {
    return (int) ((long) grid.size() * (index - 1) / count);
  }

  /** Its number of points. */
  public int size(SweepGrid grid) {
    return (int) ((long) grid.size() * index / count) - first(grid);
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
