package org.floquetry.design.internal.plot;

import java.util.function.Consumer;

/** A drawing of a known size. */
public record Picture(int width, int height, Consumer<Canvas> drawing) {
  public byte[] png() {
    return PngCanvas.render(this);
  }

  /** An svg element, which may stand alone in a file or within a page. */
  public String svg() {
    return SvgCanvas.render(this);
  }
}
