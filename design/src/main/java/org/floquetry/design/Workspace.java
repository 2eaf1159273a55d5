package org.floquetry.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.design.internal.sketch.Sketch;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.text.Resources;
import org.floquetry.design.internal.text.Text;
import org.floquetry.design.internal.write.Json;
import org.floquetry.design.internal.write.Run;
import org.floquetry.design.internal.yaml.Confinement;
import org.floquetry.design.internal.yaml.Yaml;

/**
 * A folder of stack files, for a program that edits them. Nothing that is read through it lies
 * outside that folder. Immutable.
 */
public final class Workspace {
  /** Enough solves to go back and forth between a few designs. */
  private static final int RECENT_SOLVES = 8;

  /**
   * Older work stays up to this size, which holds all the meshes and sums of an everyday design.
   */
  private static final long KEPT_BYTES = 96L << 20;

  private final Confinement folder;

  private Workspace(Confinement folder) {
    this.folder = folder;
  }

  /** That of a folder which exists. */
  public static Workspace of(Path folder) {
    try {
      if (!Files.isDirectory(folder.toRealPath())) {
        throw new IOException("it is not a folder");
      }
      return new Workspace(new Confinement(folder.toRealPath()));
    } catch (IOException fault) {
      throw new InputException(
          folder + ": Cannot work in it, as " + Text.reason(fault) + ". Check the path.");
    }
  }

  /** The text of the stack file that {@link Design#writeStarter} writes. */
  public static String starter() {
    return Resources.text("starter.yaml");
  }

  /** A design's parameters, units and geometry as JSON, to draw it without solving it. */
  public static String sketch(Design design) {
    return Run.placed(design.parsed(), () -> Json.text(new Sketch(design.parsed())));
  }

  /** The number of rows that a design's solution has: one for each frequency and angle. */
  public static int points(Design design) {
    return design.parsed().sweep().frequencies().length * design.parsed().incidences().size();
  }

  /**
   * Frees the meshes and sums that the last few solves did not use. Call it after each solve: a
   * slider seldom comes back to a value, so they would only fill the caches.
   */
  public static void tidy() {
    Memo.endRound(RECENT_SOLVES, KEPT_BYTES);
  }

  /** Its real path. */
  public Path folder() {
    return folder.root();
  }

  /** The real path of a file that need not exist. Refuses one that lies outside the folder. */
  public Path resolve(String name) {
    try {
      return folder
          .real(folder().resolve(name))
          .filter(file -> !file.equals(folder()))
          .orElseThrow(
              () ->
                  new InputException(
                      name + ": It lies outside " + folder() + ". Name a file under that folder."));
    } catch (InvalidPathException invalid) {
      throw new InputException(
          name + ": This is not a path: " + invalid.getReason() + ". Correct it.");
    }
  }

  /** The text of a stack file, in whatever encoding it was saved. */
  public String read(String name) {
    return Yaml.read(resolve(name));
  }

  /** The design that a file of this name would give if it held this text. */
  public Design parse(String name, String text) {
    Path file = resolve(name);
    return new Design(
        StackFile.confined(name, file, text, folder), file, Map.of(), done -> {}, line -> {});
  }
}
