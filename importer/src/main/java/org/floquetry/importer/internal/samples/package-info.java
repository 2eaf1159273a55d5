/**
 * Samples of a field in space, as a reader hands them on.
 *
 * <p>It may use the package common.
 */
package org.floquetry.importer.internal.samples;
