package org.floquetry.design;

import java.util.List;

/** What a piece of work has to say, in lines of text. */
public interface Result {
  /** Its main findings. */
  List<String> summary();

  /** Facts about its accuracy. */
  List<String> notes();

  /** Reasons to doubt it. Show them: the work has still succeeded. */
  List<String> warnings();
}
