package org.floquetry.importer.internal.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CurveFileTest {
  @TempDir Path folder;

  private CurveFile read(String name, String text) throws IOException {
    return CurveFile.read(Files.writeString(folder.resolve(name), text));
  }

  private static Trace trace(CurveFile file, String out, String in) {
    return file.traces().stream()
        .filter(trace -> trace.out().equals(out) && trace.in().equals(in))
        .findFirst()
        .orElseThrow();
  }

  private static Arguments plain(String name, String text) {
    return Arguments.of(name, text, "2", "1");
  }

  /** Each holds 0.1j at 2 GHz, from the last port named to the one before it. */
  static Stream<Arguments> layouts() {
    String second = "[Version] 2.0\n# GHz S RI R 50\n[Number of Ports] ";
    return Stream.of(
        plain("a.s2p", "# MHz S RI R 50\n2000 .5 0 0 .1 .7 0 .9 0 ! remark\n"),
        plain("a.S2P", "#db khz\r\n2e6 0 0 -20 90 -3 0 0 0\r\n1e6 1 .5 20 .3\r\n"),
        plain(
            "a.csv",
            "!CSV A.01.01\n\n"
                + "BEGIN CH1_DATA\n"
                + "Freq(Hz),S21 Log Mag(dB),S21 Phase(°)\n"
                + "2e9,-20,90\n"
                + "END\n"),
        plain("a.csv", "# Version 1.00\n#\nfreq[Hz];re:Trc1_S21;im:Trc1_S21;\n2E+009;0;0.1;\n"),
        plain("a.csv", "Freq(Hz),S21(MAG),S21(DEG)\n2e9,0.1,90\n"),
        plain("a.txt", "# frequency_GHz S21_dB S21_deg\n2 -20 90\n"),
        plain("a.csv", "Freq [GHz];mag(S(2,1))^2 [];ang_deg(S(2,1)) [deg]\n2;0.01;90\n"),
        plain(
            "a.csv",
            "\"#\"\"Frequency / GHz\"\"\";S2,1 [Magnitude];S2,1 [Phase]\n#---;;\n2;0,1;90\n"),
        plain("a.s3p", "#\n2 1 0 .7 0 0 0\n.1 90 1 0 0 0\n0 0 0 0 1 0\n! Port Impedance0 29\n"),
        plain(
            "a.ts",
            second
                + "2\n[Two-Port Data Order] 12_21\n[Reference] 50\n75\n[Network Data]\n"
                + "2 .5 0 .7 0 0 .1 .9 0\n[Noise Data]\n2 1 1 1 1\n[End]\n"),
        plain(
            "a.ts",
            second + "3\n[Matrix Format] Upper\n[Network Data]\n2 1 0 0 .1 .3 0\n1 0 .4 0\n1 0\n"),
        plain(
            "a.ts",
            second + "3\n[Matrix Format] Lower\n[Network Data]\n2 1 0\n0 .1 1 0\n.3 0 .4 0 1 0\n"),
        plain(
            "a.txt",
            "#Parameters = {h=2}\n#\"Frequency / GHz\"\t\"S2,1 (1) [Real Part]\"\t\"S2,1 (1)"
                + " [Imaginary Part]\"\n#-----\n2.0\t0\t0.1\n"),
        plain("a.csv", "\"Freq [MHz]\";\"re(S(2,1)) []\";\"im(S(2,1)) []\"\n2000;0;0,1\n"),
        plain(
            "a.txt",
            "=====\nANSOFT    06/27/20\nXY Plot 1    18:39:54\n\n-----\n"
                + "  Freq [GHz]   mag(S(2,1)) []   ang_deg(S(2,1)) [rad]\n"
                + "       d='1mm'   d='1mm'\n  2  0.1  1.5707963267949\n"),
        Arguments.of(
            "a.txt",
            "  Frequency / GHz    SZmin(1),Zmax(1)/abs,dB\n-----\n  2   -20\n\n"
                + "  Frequency / GHz    SZmin(1),Zmax(1)/arg,degrees\n-----\n  2   -270\n",
            "Zmin(1)",
            "Zmax(1)"),
        Arguments.of(
            "a.csv",
            "\"w [mm]\",\"Freq [GHz]\",\"dB(S(B:1,A:1)) []\",\"cang_deg(S(B:1,A:1)) [deg]\"\n"
                + "1,2,-20,450\n",
            "B:1",
            "A:1"),
        Arguments.of(
            "a.csv",
            "# title: x\nfrequency_GHz,theta_deg,phi_deg,S21_TM_TE_re,S21_TM_TE_im,absorbed_TE\n"
                + "2,0,0,0,0.1,0.5\n",
            "back TM",
            "front TE"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSameNumber(String name, String text, String out, String in)
      throws IOException {
    Trace trace = trace(read(name, text), out, in);
    assertEquals(List.of(2e9), trace.frequencies());
    assertEquals(0.1, trace.magnitudes().get(0), 1e-12);
    assertEquals(1, Math.sin(trace.phases().get(0)), 1e-12);
  }

  @Test
  void textFromWindowsPowerShellIsRead() throws IOException {
    Path file =
        Files.writeString(folder.resolve("a.s1p"), "# GHz\n2 0.1 0\n", StandardCharsets.UTF_16);
    assertEquals(List.of(0.1), CurveFile.read(file).traces().get(0).magnitudes());
  }

  @Test
  void runsOfASweepStayApart() throws IOException {
    CurveFile file =
        read(
            "a.csv",
            "\"Freq [GHz]\",\"dB(S(1,1)) [] - d='1mm'\",\"dB(S(1,1)) [] - d='2mm'\"\n"
                + "1,0,\n2,-20,-40\n");
    assertEquals(Map.of("d", "2mm"), file.traces().get(1).variation());
    assertEquals(List.of(1.0, 0.1), file.traces().get(0).magnitudes());
    assertEquals(List.of(2e9), file.traces().get(1).frequencies());
  }

  @Test
  void negativeMagnitudesAreDecibelsWithAWarning() throws IOException {
    CurveFile file = read("a.txt", "#\"Frequency / GHz\"\t\"S1,1 [Magnitude]\"\n2\t-20\n");
    assertEquals(List.of(0.1), file.traces().get(0).magnitudes());
    assertEquals(1, file.warnings().size());
  }

  @Test
  void commentsNameThePortsAndTheirReference() throws IOException {
    String data = "# GHz S MA R 50\n2 1 0\n";
    CurveFile cst =
        read("a.s1p", "! Touchstone port 1 = CST MWS port 1 (\"Zmax\") mode 2\n" + data);
    assertEquals(Map.of("1", "Zmax(2)"), cst.ports());
    assertEquals(Map.of("1", 50.0), cst.references());
    CurveFile hfss = read("a.s1p", "!Data is not renormalized\n! Port[1] = Floquet:1\n" + data);
    assertEquals(Map.of("1", "Floquet:1"), hfss.ports());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ! plain | # GHz S MA | | 50 | false
          !Data is not renormalized | # GHz S MA | | 50 | true
          !Data is not renormalized | # GHz S MA R 75 | | 75 | false
          !Data is not renormalized | # GHz S MA R 50 | ! Port Impedance377 0 | 50 | true
          ! renormalised | # GHz S MA R 50 | ! Port Impedance 50 0 | 50 | false
          ! program: Floquetry 1 | # GHz S MA R 50 | | 50 | false
          ! S-Parameters are not renormalized. Unphysical impedance of 50 will be written | # GHz R 50 | | 50 | true
          ! S-Parameters are not renormalized. Unphysical impedance of 50 will be written | # GHz R 75 | | 75 | false
          """)
  void statedReferenceOverrulesAStaleComment(
      String before, String options, String after, double ohms, boolean own) throws IOException {
    CurveFile file =
        read("a.s1p", before + "\n" + options + "\n2 1 0\n" + Objects.toString(after, ""));
    assertEquals(Map.of("1", ohms), file.references());
    assertEquals(own, file.ownImpedances());
  }

  @Test
  void minusInfinityDecibelsIsZero() throws IOException {
    assertEquals(List.of(0.0), read("a.s1p", "# GHz DB\n2 -inf 0\n").traces().get(0).magnitudes());
    assertEquals(
        List.of(0.0), read("a.csv", "f_GHz,S11_dB\n2,-Infinity\n").traces().get(0).magnitudes());
  }

  @Test
  void formulaBesideSoundColumnsIsLeftOutWithAWarning() throws IOException {
    CurveFile file =
        read("a.csv", "Freq [GHz];1-mag(S(1,1)) [];mag(S(1,1)) []\n2;0.9;0.1\n3;0.9;0.1\n");
    assertEquals(List.of(0.1, 0.1), file.traces().get(0).magnitudes());
    assertTrue(file.warnings().get(0).contains("1-mag(S(1,1))"));
  }

  static Stream<Arguments> faults() {
    String titles = "\"Freq [GHz]\",\"re(S(1,1)) []\",\"im(S(1,1)) []\"\n";
    return Stream.of(
        Arguments.of("a.s1p", "# GHz Z RI\n1 1 0\n", "line 1: It holds Z-parameters"),
        Arguments.of("a.s1p", "# GHz\n1 nan 0\n", "line 2: 'nan' is not a finite number"),
        Arguments.of("a.s1p", "# GHz\n1 1 0 1 0 1 0 1 0\n", "line 2: The numbers do not make"),
        Arguments.of("a.s2p", "# GHz\n1 1 0 1 0\n", "end early"),
        Arguments.of("a.s1p", "1 1 0\n", "No option line"),
        Arguments.of("a.txt", "! x\n# GHz\n1 1 0\n", "number of ports is not known"),
        Arguments.of("a.ts", "[Version] 2.0\n[Mixed-Mode Order] D1,2\n", "mixed-mode"),
        Arguments.of("a.csv", "", "no S-parameters"),
        Arguments.of("a.csv", titles + "#DIV/0!,1,0\n2,1,0\n", "line 2: '#DIV/0!'"),
        Arguments.of("a.csv", titles + "2,1,0\n#N/A,#N/A,#N/A\n", "line 3: '#N/A'"),
        Arguments.of("a.csv", titles + "2,1,0\nnan,1,0\n", "line 3: 'nan'"),
        Arguments.of("a.csv", "Freq [GHz];dB(S(2,1))-dB(S(1,1)) []\n2;1\n", "is a formula"),
        Arguments.of("a.csv", "Freq [GHz];mag(S(2,1))*2 []\n2;1\n", "is a formula"),
        Arguments.of("a.s1p", "# GHz RI\n2 -inf 0\n", "line 2: '-inf'"),
        Arguments.of("a.csv", titles + "1,1\n", "line 2: It has 2 values under 3 titles"),
        Arguments.of("a.csv", titles + "1,1,0\n1,0,1\n", "line 3: S(1,1) has a second value"),
        Arguments.of("a.csv", "\"Freq [GHz]\",\"re(S(1,1)) []\"\n1,1\n", "only one of its real"),
        Arguments.of("a.csv", "\"w [mm]\",\"dB(S(1,1)) []\"\n1,1\n", "No column is a frequency"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultyFilesAreRefusedByCause(String name, String text, String cause) {
    String message = assertThrows(CurveException.class, () -> read(name, text)).getMessage();
    assertTrue(message.contains(name) && message.contains(cause), message);
  }
}
