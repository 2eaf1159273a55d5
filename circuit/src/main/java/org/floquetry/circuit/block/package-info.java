/**
 * A part of a stack that is known by its S-parameters.
 *
 * <p>It may use the package model, and the module fft.
 */
package org.floquetry.circuit.block;
