/** The files and summaries that commands write. Users' text stays text in every one of them. */
package org.floquetry.cli.internal.output;
