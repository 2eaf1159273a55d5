package org.floquetry.importer;

import java.util.List;

/**
 * The planes whose weighted sum is the screen's field.
 *
 * @param description the choice in words
 */
record Selection(List<Term> terms, String description) {
  /** One plane, by its index, and its factor in the sum. */
  record Term(int plane, double factor) {}
}
