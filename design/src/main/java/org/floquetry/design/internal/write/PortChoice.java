package org.floquetry.design.internal.write;

import java.util.List;
import org.floquetry.circuit.Port;

/** The ports that an .s2p file holds. An .s1p has the first of them. */
public enum PortChoice {
  TE,
  TM,
  FRONT;

  List<Port> ports() {
    return switch (this) {
      case TE -> List.of(Port.FRONT_TE, Port.BACK_TE);
      case TM -> List.of(Port.FRONT_TM, Port.BACK_TM);
      case FRONT -> List.of(Port.FRONT_TE, Port.FRONT_TM);
    };
  }
}
