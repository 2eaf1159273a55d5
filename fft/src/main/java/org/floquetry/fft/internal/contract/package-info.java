/**
 * How the network asks a shape for its profiles. Through it, the circuit and profile modules need
 * not know each other.
 *
 * <p>It may use the packages affine, space and spectrum, and the module base.
 */
package org.floquetry.fft.internal.contract;
