/**
 * Dense products and factors, quadrature, interpolation and Bessel functions.
 *
 * <p>It may use the package runtime.
 */
package org.floquetry.base.internal.numeric;
