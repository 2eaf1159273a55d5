/**
 * Numbers and users' text for files and messages.
 *
 * <p>It may use the modules base and circuit.
 */
package org.floquetry.design.internal.text;
