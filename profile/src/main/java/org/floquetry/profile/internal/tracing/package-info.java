/**
 * Finds the outline of an opening or a patch in the samples of a map.
 *
 * <p>It may use the packages basis, geometry and shape, and the modules base, fft and importer.
 */
package org.floquetry.profile.internal.tracing;
