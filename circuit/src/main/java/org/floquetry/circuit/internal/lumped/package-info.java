/**
 * Lumped models of a screen. Equation numbers are those of Costa, Monorchio and Manara's overview
 * of equivalent circuits for frequency selective surfaces.
 */
package org.floquetry.circuit.internal.lumped;
