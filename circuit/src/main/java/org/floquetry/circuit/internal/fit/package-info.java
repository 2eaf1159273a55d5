/** Retrieves the lumped circuit of a screen from its S-parameters. */
package org.floquetry.circuit.internal.fit;
