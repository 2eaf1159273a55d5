/**
 * An exported map as the element of a screen, and what to doubt about it.
 *
 * <p>It may use the packages basis, geometry and tracing, and the modules base, fft and importer.
 */
package org.floquetry.profile.internal.map;
