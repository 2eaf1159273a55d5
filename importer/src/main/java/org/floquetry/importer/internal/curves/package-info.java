/**
 * Reads S-parameters: Floquetry's CSV, Touchstone 1 and 2, and the tables of CST, HFSS and network
 * analysers.
 *
 * <p>It may use the package common.
 */
package org.floquetry.importer.internal.curves;
