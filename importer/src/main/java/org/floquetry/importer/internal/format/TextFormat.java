package org.floquetry.importer.internal.format;

import java.io.IOException;
import org.floquetry.importer.internal.common.ReadSettings;
import org.floquetry.importer.internal.samples.Export;
import org.floquetry.importer.internal.text.Lines;

/** One layout of a text export. */
interface TextFormat {
  /** Whether a file that starts with this text, given in lower case, is of this format. */
  boolean recognises(String head);

  Export read(Lines lines, ReadSettings options) throws IOException;
}
