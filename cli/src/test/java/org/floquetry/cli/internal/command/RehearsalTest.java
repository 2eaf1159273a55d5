package org.floquetry.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher hides what the rehearsal says, so a stack that went stale would only slow it. */
class RehearsalTest {
  @Test
  void everyCommandSucceeds(@TempDir Path folder) throws IOException {
    StringWriter err = new StringWriter();
    int status =
        Rehearsal.run(folder, "../fixtures/stacks/jerusalem-bowtie.yaml", new PrintWriter(err));
    assertEquals(0, status, err.toString());
  }
}
