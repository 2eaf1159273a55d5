package org.floquetry.design.internal.curves;

import java.util.LinkedHashMap;
import java.util.Map;
import org.floquetry.circuit.Polarisation;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.importer.internal.curves.CurveFile;

/** The keys by which a stack file says what the options of {@code compare} do. */
public final class CurveKeys {
  private CurveKeys() {}

  /** The ports of a file, by the keys {@code ports} and {@code polarisation}. */
  public static Ports ports(CurveFile file, Fields fields, boolean closed) {
    Polarisation wave =
        fields.find("polarisation").map(value -> value.choice(Polarisation.class)).orElse(null);
    return Ports.of(file, texts(fields, "ports"), wave, closed);
  }

  /** The names and texts under a key, if it is there. */
  public static Map<String, String> texts(Fields fields, String key) {
    Map<String, String> texts = new LinkedHashMap<>();
    fields
        .find(key)
        .ifPresent(value -> value.entries().forEach((name, text) -> texts.put(name, text.text())));
    return texts;
  }

  /** A message about a file of curves, with keys in the place of options. */
  public static String reworded(String message) {
    return message
        .replaceAll("as with --(theta|phi).*", "with 'incidence' beside the file.")
        .replace("--theta and --phi overrule", "'incidence' overrules")
        .replaceAll("--port '(.*)=(.*)'", "'ports: {$1: $2}'")
        .replaceAll("--where '(.*)=(.*)'", "'where: {$1: $2}'")
        .replace("--renormalise", "'renormalise: true'")
        .replace("--port", "'ports'");
  }

  /** A refusal of such a file, as a fault of the value that names it. */
  public static InputException fault(Value value, RuntimeException refusal) {
    String message = String.valueOf(refusal.getMessage());
    return message.startsWith(value.scope.name + ", line ")
        ? new InputException(message)
        : value.fault(reworded(message));
  }
}
