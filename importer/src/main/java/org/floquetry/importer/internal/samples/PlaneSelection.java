package org.floquetry.importer.internal.samples;

import java.util.List;

/**
 * The planes whose weighted sum is the screen's field.
 *
 * @param description the choice in words
 */
public record PlaneSelection(List<Term> terms, String description) {
  /** One plane, by its index, and its factor in the sum. */
  public record Term(int plane, double factor) {}
}
