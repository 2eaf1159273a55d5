/**
 * The keys of a stack file. Every refusal names the line and the key.
 *
 * <p>It may use the packages curves, quantity, text and yaml, and the modules base, circuit, fft,
 * importer and profile.
 */
package org.floquetry.design.internal.stackfile;
