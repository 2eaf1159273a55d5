/**
 * Values of a YAML file that know their line, with expressions and units.
 *
 * <p>It may use the package text, and the modules base, circuit, fft and importer.
 */
package org.floquetry.design.internal.yaml;
