package org.floquetry.importer.internal.samples;

/** What a reader found in a file: its own account of itself, and the samples. */
public record Export(Contents contents, SampleSet samples) {
  public Export withWarning(String warning) {
    return new Export(contents.withWarning(warning), samples);
  }
}
