package org.floquetry.design;

import java.util.List;

/** A result that is nothing but its text. */
record Findings(List<String> summary, List<String> notes, List<String> warnings)
    implements Result {}
