/** Shared between Floquetry's own modules. Not part of the API: it may change in any release. */
package org.floquetry.importer.internal;
