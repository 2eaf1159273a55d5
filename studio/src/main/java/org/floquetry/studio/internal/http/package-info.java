/**
 * Requests and answers: who is let in, how much they may send, and the page's own files.
 *
 * <p>It uses no other internal package.
 */
package org.floquetry.studio.internal.http;
