package org.floquetry.design.internal.text;

import java.util.Objects;

/** The program's name and version. */
public final class Version {
  /** As the jar's manifest states it. */
  public static final String TEXT =
      "Floquetry "
          + Objects.requireNonNullElse(
              Version.class.getPackage().getImplementationVersion(), "(not packaged)");

  private Version() {}
}
