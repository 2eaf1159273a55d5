/**
 * What all readers share: the user's settings, units, limits and refusals.
 *
 * <p>It uses no other internal package.
 */
package org.floquetry.importer.internal.common;
