/** One class for each command. */
package org.floquetry.cli.internal.command;
