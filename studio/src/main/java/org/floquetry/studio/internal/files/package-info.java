/**
 * The files under the user's folder, and the examples.
 *
 * <p>It may use the module design.
 */
package org.floquetry.studio.internal.files;
