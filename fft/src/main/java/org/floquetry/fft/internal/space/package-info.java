/**
 * Integrals over pairs of triangles: the part of a screen's field that is cheaper in space than in
 * the spectrum. It may use only the vectors, placements and numerical tools of this module.
 */
package org.floquetry.fft.internal.space;
