/**
 * Reads the outlines and filled areas of a DXF file.
 *
 * <p>It may use the packages geometry and shape, and the modules base, fft and importer.
 */
package org.floquetry.profile.internal.dxf;
