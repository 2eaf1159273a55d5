package org.floquetry.profile.internal.dxf;

import java.nio.file.Path;
import java.util.List;

/** Small DXF files, written with blanks in place of line breaks. */
final class Samples {
  static final Path FIXTURES =
      Path.of(System.getProperty("floquetry.root"), "fixtures", "drawings");

  /** A drawing on each line: what it shows, its area and centroid, and its records. */
  static final String KINDS =
      """
      overlapping holes | 53 | 0 | 0 | BOX(-4,-4,4,4) BOX(-3,-0.5,3,0.5) BOX(-0.5,-3,0.5,3)
      island in a hole | 52 | 0 | 0 | BOX(-1,-1,1,1) BOX(-4,-4,4,4) BOX(-2,-2,2,2)
      hole in two bars | 27 | 0 | 0 | BOX(-4,-1,4,1) BOX(-1,-4,1,4) BOX(-0.5,-0.5,0.5,0.5)
      hole across a joint | 15 | 0 | 0 | BOX(-2,-2,0,2) BOX(0,-2,2,2) BOX(-0.5,-0.5,0.5,0.5)
      doubled outline | 4 | 1 | 1 | BOX(0,0,2,2) BOX(0,0,2,2)
      ellipse past a turn | 6.2832 | 0 | 0 | 0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 0 42 6.2832
      arc past a turn | 3.1416 | 0 | 0 | 0 ARC 10 0 20 0 40 1 50 30 51 390.00001
      mirrored circle | 3.1416 | -2 | 1 | 0 CIRCLE 10 2 20 1 40 1 230 -1
      invisible hole | 4 | 0 | 0 | BOX(-1,-1,1,1) 0 CIRCLE 60 1 10 0 20 0 40 0.5
      text and points | 4 | 0 | 0 | BOX(-1,-1,1,1) 0 MTEXT 8 NOTES 1 a 0 POINT 10 9 20 9 0 DIMENSION
      specks | 4 | 0 | 0 | BOX(-1,-1,1,1) LINE(0,0,0.001,0) LINE(0.5,0,0.5,0) 0 CIRCLE 10 0 20 0.5 40 1e-5
      cut line | 12 | 0 | 0 | 0 LWPOLYLINE 70 1 AT(-2,-2) AT(-2,1) AT(-1,1) AT(-1,-1) AT(1,-1) AT(1,1) AT(-2,1) AT(-2,2) AT(2,2) AT(2,-2)
      doubled line | 4.5 | 1 | 1 | LINE(0,0,3,0) LINE(0,3,3,0) LINE(0,3,0,0.00001) LINE(3,0,0,0)
      line doubled in part | 4.5 | 1 | 1 | LINE(0,0,2,0) LINE(1,0,3,0) LINE(0,3,3,0) LINE(0,3,0,0)
      line on an outline | 4 | 1 | 1 | BOX(0,0,2,2) LINE(0,0,2,0)
      tiles of lines | 9 | 1.5 | 1.5 | LINE(0,0,3,0) LINE(3,0,0,3) LINE(0,3,0,0) LINE(3,3,3,0) LINE(3,0,0,3) LINE(0,3,3,3)
      solids | 8.5 | 0 | 0 | 0 SOLID AT(-2,-1) 11 2 21 -1 12 -2 22 1 13 2 23 1 0 TRACE AT(-0.25,-1.5) 11 0.25 21 -1.5 12 -0.25 22 1.5 13 0.25 23 1.5
      solid triangle | 4.5 | -1 | 1 | 0 SOLID AT(0,0) 11 3 21 0 12 0 22 3 13 0 23 3 230 -1
      hatch on its outline | 4.5 | 1 | 1 | LINE(0,0,3,0) LINE(0,3,3,0) LINE(0,3,0,0) 0 HATCH 91 1 92 2 72 0 73 1 93 3 AT(0,0) AT(3,0) AT(0,3)
      wide loop | 28 | 0 | 0 | BOX(-3.5,-3.5,3.5,3.5) 43 1
      taper | 3 | 1 | 0 | 0 LWPOLYLINE AT(0,0) 40 2 41 0 AT(3,0)
      doughnut | 6.2832 | 0 | 0 | 0 LWPOLYLINE 70 1 43 1 AT(-1,0) 42 1 AT(1,0) 42 1
      round pad | 12.566 | 0 | 0 | 0 LWPOLYLINE 70 1 43 2 AT(-1,0) 42 1 AT(1,0) 42 1
      hairline pen | 36 | 0 | 0 | BOX(-3,-3,3,3) 43 0.01
      old wide polyline | 3 | 1.5 | 0 | 0 POLYLINE AT(0,0) 40 1 41 1 0 VERTEX AT(0,0) 0 VERTEX AT(3,0) 0 SEQEND
      old fitted polyline | 4.5 | 1 | 1 | 0 POLYLINE 70 5 0 VERTEX AT(9,9) 70 16 0 VERTEX AT(0,0) 70 8 0 VERTEX AT(3,0) 70 8 0 VERTEX AT(0,3) 70 8 0 SEQEND
      parabola | 1.3333 | 0 | 0.4 | LINE(-1,0,1,0) 0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 AT(-1,0) AT(0,2) AT(1,0)
      periodic spline | 3.3333 | 0 | 0 | 0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 AT(-1,-1) AT(1,-1) AT(1,1) AT(-1,1)
      fit points | 1.25 | 0 | 0.38857 | LINE(-1,0,1,0) 0 SPLINE 11 -1 21 0 11 0 21 1 11 1 21 0
      fit points with tangents | 0.8 | 0 | 0.21429 | LINE(-1,0,1,0) 0 SPLINE 12 0 22 1 13 0 23 -1 11 -1 21 0 11 1 21 0
      closed fit points | 3.05 | 0 | 0 | 0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1
      block on layer 0 | 2 | 4 | 0.5 | 0 INSERT 2 b AT(3,0) 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 B BOX(0,0,2,1) 8 METAL 0 ENDBLK
      frozen layer | 4 | 0 | 0 | BOX(-1,-1,1,1) BOX(-3,-3,3,3) 8 OLD 0 ENDSEC 0 SECTION 2 TABLES 0 LAYER 2 OLD 70 1
      """;

  private Samples() {}

  /** The lines of a file whose entities are these records. */
  static List<String> lines(String records) {
    String text =
        ("0 SECTION 2 ENTITIES " + records + " 0 ENDSEC 0 EOF")
            .replaceAll(
                "BOX\\((.*?),(.*?),(.*?),(.*?)\\)",
                "0 LWPOLYLINE 70 1 AT($1,$2) AT($3,$2) AT($3,$4) AT($1,$4)")
            .replaceAll("LINE\\((.*?),(.*?),(.*?),(.*?)\\)", "0 LINE AT($1,$2) 11 $3 21 $4")
            .replaceAll("AT\\((.*?),(.*?)\\)", "10 $1 20 $2");
    return List.of(text.split(" +", -1));
  }
}
