/**
 * An exported map as the element of a screen, and what to doubt about it.
 *
 * <p>It may use the packages basis, geometry, supercell and tracing, and the modules base, circuit,
 * fft and importer.
 */
package org.floquetry.profile.internal.map;
