/**
 * Reads what simulators export. {@link org.floquetry.importer.FieldMaps} turns a file into one
 * immutable {@link org.floquetry.importer.FieldMap}, in SI units and with the time factor
 * exp(+jωt).
 */
package org.floquetry.importer;
