/**
 * Lines, cells, numbers and titles of text tables.
 *
 * <p>It may use the packages common and samples.
 */
package org.floquetry.importer.internal.text;
