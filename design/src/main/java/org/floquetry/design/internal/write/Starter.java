package org.floquetry.design.internal.write;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.text.Resources;

/** The stack file that a new user starts from. */
public final class Starter {
  /** The name of the schema, in the jar and beside the file. */
  public static final String SCHEMA = "floquetry.schema.json";

  private Starter() {}

  public static void write(Path file) {
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(file + ": It exists already. Choose another name, or remove it.");
    }
    OutputFiles.check(List.of(file), List.of("yaml", "yml"), List.of());
    OutputFiles files = new OutputFiles();
    files.add(file, OutputFiles.text(out -> out.write(Resources.text("starter.yaml"))));
    Path schema = file.resolveSibling(SCHEMA);
    if (!Files.exists(schema, LinkOption.NOFOLLOW_LINKS)) {
      files.add(schema, OutputFiles.text(out -> out.write(Resources.text("/" + SCHEMA))));
    }
    files.write();
  }
}
