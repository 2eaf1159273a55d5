/**
 * Reads S-parameters: Floquetry's CSV, Touchstone 1 and 2, and the reports of CST and HFSS.
 *
 * <p>It may use the package common.
 */
package org.floquetry.importer.internal.curves;
