/**
 * Vectors in the plane, and the maps that turn, scale and shift a shape.
 *
 * <p>It may use the package refusal, and the module base.
 */
package org.floquetry.fft.internal.affine;
