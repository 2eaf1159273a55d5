package org.floquetry.importer;

/** What a reader found in a file: its own account of itself, and the samples. */
record Export(Contents contents, Samples samples) {
  Export withWarning(String warning) {
    return new Export(contents.withWarning(warning), samples);
  }
}
