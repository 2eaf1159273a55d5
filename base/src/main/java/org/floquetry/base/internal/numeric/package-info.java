/**
 * Dense products, quadrature, interpolation and Bessel functions.
 *
 * <p>It uses no other internal package.
 */
package org.floquetry.base.internal.numeric;
