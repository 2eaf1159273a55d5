/**
 * The cells that screens with different lattices are solved in, and what joining them leaves out.
 *
 * <p>It may use the package model, and the modules base and fft.
 */
package org.floquetry.circuit.internal.lattice;
