/**
 * Slow, plain solvers that the fast paths are held to.
 *
 * <p>It may use the modules base, circuit and fft.
 */
package org.floquetry.benchmarks.reference;
