/** Reads the closed outlines of a text DXF file. */
package org.floquetry.profile.internal.dxf;
