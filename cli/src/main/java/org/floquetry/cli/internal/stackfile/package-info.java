/** Reads a stack file into a design. Every refusal names the line and the key. */
package org.floquetry.cli.internal.stackfile;
