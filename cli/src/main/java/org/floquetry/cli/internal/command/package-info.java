/**
 * One class for each command. Each turns its arguments into one call of the design module, and
 * prints the result.
 *
 * <p>It may use the package console, and the modules circuit, design, importer and studio.
 */
package org.floquetry.cli.internal.command;
