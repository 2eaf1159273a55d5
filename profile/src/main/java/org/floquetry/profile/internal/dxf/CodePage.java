package org.floquetry.profile.internal.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Decodes the names in a DXF file. They are UTF-8 since AutoCAD 2007 and in many other programs.
 * Older files state a code page, and write characters outside it as escapes.
 */
final class CodePage {
  private static final Pattern NAME = Pattern.compile("(?i)(?:ANSI_|DOS)(\\d{3,4})");
  private static final Pattern ESCAPE =
      Pattern.compile("(?i)\\\\(?:U\\+|M\\+([1-5]))([0-9A-F]{4})");

  /** The code pages of the escapes M+1 to M+5. */
  private static final List<String> MULTIBYTE = List.of("932", "950", "949", "1361", "936");

  private Charset charset = numbered("1252");

  /** Takes the value of $DWGCODEPAGE. */
  void use(String name) {
    Matcher number = NAME.matcher(name);
    if (number.matches()) {
      charset = numbered(number.group(1));
    }
  }

  private static Charset numbered(String number) {
    return Stream.of("windows-", "ms", "cp")
        .map(prefix -> prefix + number)
        .filter(Charset::isSupported)
        .map(Charset::forName)
        .findFirst()
        .orElse(StandardCharsets.ISO_8859_1);
  }

  /** The text of a value that has one character for each byte. */
  String decode(String raw) {
    if (raw.chars().allMatch(c -> c < 0x80 && c != '\\')) {
      return raw;
    }
    byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean isUtf8 = Arrays.equals(bytes, text.getBytes(StandardCharsets.UTF_8));
    return ESCAPE
        .matcher(isUtf8 ? text : new String(bytes, charset))
        .replaceAll(
            escape -> {
              Charset own =
                  escape.group(1) == null
                      ? StandardCharsets.UTF_16BE
                      : numbered(MULTIBYTE.get(Integer.parseInt(escape.group(1)) - 1));
              return Matcher.quoteReplacement(
                  new String(HexFormat.of().parseHex(escape.group(2)), own));
            });
  }
}
