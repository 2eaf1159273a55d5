/**
 * The calls that the page makes. Each turns a request into a call of the design module.
 *
 * <p>It may use the packages files and http, and the modules circuit, design and profile.
 */
package org.floquetry.studio.internal.api;
