package org.floquetry.importer;

import java.io.IOException;

/** One layout of a text export. */
interface TextFormat {
  /** Whether a file that starts with this text, given in lower case, is of this format. */
  boolean recognises(String head);

  Export read(Lines lines, ReadOptions options) throws IOException;
}
