/**
 * Complex linear algebra that EJML lacks or does slowly: block elimination and eigenvalues.
 *
 * <p>It may use the module base.
 */
package org.floquetry.circuit.internal.linalg;
