/**
 * Threads, caches, hashes and the wording of numbers, with no physics in them.
 *
 * <p>It uses no other internal package.
 */
package org.floquetry.base.internal.runtime;
