/**
 * Reads the outlines of a DXF file.
 *
 * <p>It may use the package geometry, and the modules base, fft and importer.
 */
package org.floquetry.profile.internal.dxf;
