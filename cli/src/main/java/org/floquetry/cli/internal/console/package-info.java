/**
 * The terminal and the standard streams: progress, failures and requests.
 *
 * <p>It may use the module design.
 */
package org.floquetry.cli.internal.console;
