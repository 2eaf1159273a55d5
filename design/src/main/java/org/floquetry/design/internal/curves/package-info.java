/**
 * S-parameters from a file, as entries of a stack's scattering matrix.
 *
 * <p>It may use the packages quantity, text and yaml, and the modules base, circuit, fft and
 * importer.
 */
package org.floquetry.design.internal.curves;
