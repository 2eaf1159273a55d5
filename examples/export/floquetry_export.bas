'#Language "WWB-COM"

' Exports the open CST project, a solved unit cell, for Floquetry. Edit the settings, then run it.
' It writes screen.txt, lone.sNp and starter.yaml, and replaces those of an earlier export.
' Lengths are in mm and frequencies in GHz, whatever the project's units. See docs/cst.md.
'
' This macro was written from CST's public VBA documentation, and has not been run in CST.

Option Explicit

Const SCREEN_KIND = "aperture"  ' or "patch"
Const PERIOD_X_MM = 8
Const PERIOD_Y_MM = 8
Const MONITOR_GHZ = 20          ' of the E-field monitor for an aperture, the H-field one for a patch
Const SUBSTRATE_MM = 0.8        ' the layer behind the screen, or 0 for none
Const SUBSTRATE_EPSR = 4.3
Const SCREEN_Z_MM = 0           ' the sheet, or the lower face of thick metal
Const METAL_MM = 0              ' the metal's thickness
Const CLEARANCE_MM = 0.01       ' from a patch to each plane of H
Const CENTRE_X_MM = 0           ' of the cell
Const CENTRE_Y_MM = 0
Const POINTS_A_SIDE = 160
Const FRONT_PORT = "Zmax"       ' the port that faces the screen, not the substrate
Const MODE_ALONG_Y = 1          ' the mode whose E is along y: TE(0,0) at phi = 0
Const EXCITED_BY = "Zmax(1)"    ' as in the brackets of the result's name: e-field (f=20) [Zmax(1)]
Const OUTPUT_FOLDER = ""        ' a full path, or "" for <project>_floquetry beside the project

Sub Main()
    Dim sFolder As String, sResult As String, sLone As String

    CheckSettings
    sResult = FieldResult()
    sFolder = OUTPUT_FOLDER
    If sFolder = "" Then sFolder = GetProjectPath("Project") & "_floquetry"
    If Right(sFolder, 1) = "\" Then sFolder = Left(sFolder, Len(sFolder) - 1)
    If Dir(sFolder, vbDirectory) = "" Then MkDir sFolder
    sFolder = sFolder & "\"

    DiscardFile sFolder & "starter.yaml"
    ExportScreenField sResult, sFolder
    sLone = ExportLoneScreen(sFolder)
    WriteStarter sFolder, sLone
    MsgBox "Exported " & sResult & ", and wrote " & sFolder & "starter.yaml"
End Sub

Sub CheckSettings()
    If SCREEN_KIND <> "aperture" And SCREEN_KIND <> "patch" Then GiveUp "SCREEN_KIND must be aperture or patch."
    If FRONT_PORT <> "Zmax" And FRONT_PORT <> "Zmin" Then GiveUp "FRONT_PORT must be Zmax or Zmin."
    If MODE_ALONG_Y <> 1 And MODE_ALONG_Y <> 2 Then GiveUp "MODE_ALONG_Y must be 1 or 2."
    If POINTS_A_SIDE < 20 Or POINTS_A_SIDE > 1000 Then GiveUp "POINTS_A_SIDE must be from 20 to 1000."
    If PERIOD_X_MM <= 0 Or PERIOD_Y_MM <= 0 Then GiveUp "The periods must be positive."
    If CLEARANCE_MM <= 0 Then GiveUp "CLEARANCE_MM must be positive."
    If METAL_MM < 0 Or SUBSTRATE_MM < 0 Then GiveUp "A thickness must not be negative."
End Sub

' Finds the monitor's result by its name, which holds the frequency in the project's unit.
Function FieldResult() As String
    Dim sBranch As String, sItem As String, sSource As String, sSeen As String
    Dim nAt As Long, dGigahertz As Double

    sBranch = "2D/3D Results\" & IIf(SCREEN_KIND = "patch", "H-Field", "E-Field")
    sSource = "[" & EXCITED_BY & "]"
    If ResultTree.DoesTreeItemExist(sBranch) Then sItem = ResultTree.GetFirstChildName(sBranch)
    Do While sItem <> ""
        nAt = InStr(sItem, "(f=")
        If nAt > 0 And InStr(sItem, sSource) > 0 Then
            dGigahertz = Val(Mid(sItem, nAt + 3)) * Units.GetFrequencyUnitToSI() / 1E9
            If Abs(dGigahertz - MONITOR_GHZ) <= 0.0005 * MONITOR_GHZ Then
                FieldResult = sItem
                Exit Function
            End If
        End If
        sSeen = sSeen & vbCrLf & sItem
        sItem = ResultTree.GetNextItemName(sItem)
    Loop
    If sSeen <> "" Then sSeen = " It has:" & sSeen
    GiveUp sBranch & " has no result at " & Plain(MONITOR_GHZ) & " GHz for " & sSource & "." & sSeen
End Function

' The points are listed, as CST's own grid follows the bounding box and can miss the screen's plane.
Sub ExportScreenField(ByVal sResult As String, ByVal sFolder As String)
    Dim nFile As Integer

    nFile = FreeFile
    Open sFolder & "screen.points" For Output As #nFile
    If SCREEN_KIND = "patch" Then
        ListPlane nFile, SCREEN_Z_MM - CLEARANCE_MM
        ListPlane nFile, SCREEN_Z_MM + METAL_MM + CLEARANCE_MM
    Else
        ListPlane nFile, SCREEN_Z_MM
    End If
    Close #nFile

    DiscardFile sFolder & "screen.txt"
    If Not SelectTreeItem(sResult) Then GiveUp "CST could not select " & sResult & "."
    Plot3DPlotsOn2DPlane False
    With ASCIIExport
        .Reset
        .FileName sFolder & "screen.txt"
        .SetPointFile sFolder & "screen.points"
        .Execute
    End With
    DiscardFile sFolder & "screen.points"
    If Dir(sFolder & "screen.txt") = "" Then GiveUp "CST wrote no field for " & sResult & "."
End Sub

' In the project's unit, and half a step in from the walls, where rounding could leave the model.
Sub ListPlane(ByVal nFile As Integer, ByVal dPlane As Double)
    Dim nRow As Long, nColumn As Long, dPerMm As Double, dAlongX As Double, dAlongY As Double

    dPerMm = 0.001 / Units.GetGeometryUnitToSI()
    For nRow = 0 To POINTS_A_SIDE - 1
        dAlongY = CENTRE_Y_MM + PERIOD_Y_MM * ((nRow + 0.5) / POINTS_A_SIDE - 0.5)
        For nColumn = 0 To POINTS_A_SIDE - 1
            dAlongX = CENTRE_X_MM + PERIOD_X_MM * ((nColumn + 0.5) / POINTS_A_SIDE - 0.5)
            Print #nFile, Plain(dAlongX * dPerMm) & " " & Plain(dAlongY * dPerMm) & " " & Plain(dPlane * dPerMm)
        Next nColumn
    Next nRow
End Sub

' Returns the name of the Touchstone file, whose extension CST chooses.
Function ExportLoneScreen(ByVal sFolder As String) As String
    Dim sLone As String

    With TOUCHSTONE
        .Reset
        .FileName sFolder & "lone"
        .FrequencyRange "Full"
        .Renormalize False
        .Write
        sLone = .GetFileName
    End With
    sLone = Mid(sLone, InStrRev(Replace(sLone, "/", "\"), "\") + 1)
    If sLone = "" Or Dir(sFolder & sLone) = "" Then GiveUp "CST wrote no S-parameters."
    ExportLoneScreen = sLone
End Function

' Reads the ports' order from comments such as: ! Touchstone port 3 = CST MWS port Zmax ("") mode 1
Function PortWaves(ByVal sPath As String) As String
    Const PORT_COMMENT = "! Touchstone port "
    Dim nFile As Integer, nMode As Long, nFound As Long, sLine As String, sWaves As String

    nFile = FreeFile
    Open sPath For Input As #nFile
    Do While Not EOF(nFile) And Left(sLine, 1) <> "#"
        Line Input #nFile, sLine
        If InStr(sLine, PORT_COMMENT) = 1 And InStr(sLine, " port Zm") > 0 And InStr(sLine, " mode ") > 0 Then
            nMode = Val(Mid(sLine, InStrRev(sLine, " mode ") + 6))
            If nMode = 1 Or nMode = 2 Then
                nFound = nFound + 1
                sWaves = sWaves & ", " & Plain(Val(Mid(sLine, Len(PORT_COMMENT) + 1))) & ": "
                sWaves = sWaves & IIf(InStr(sLine, " port " & FRONT_PORT) > 0, "front", "back")
                sWaves = sWaves & IIf(nMode = MODE_ALONG_Y, "-TE", "-TM")
            End If
        End If
    Loop
    Close #nFile
    If nFound <> 4 Then GiveUp sPath & " does not name modes 1 and 2 of both Zmin and Zmax."
    PortWaves = Mid(sWaves, 3)
End Function

Sub WriteStarter(ByVal sFolder As String, ByVal sLone As String)
    Dim nFile As Integer, sWaves As String, sLayer As String, sScreen As String
    Dim dLowest As Double, dHighest As Double

    sWaves = PortWaves(sFolder & sLone)
    sLayer = "layer: {thickness: " & Plain(SUBSTRATE_MM) & ", epsr: " & Plain(SUBSTRATE_EPSR) & "}"
    dLowest = Solver.GetFmin() * Units.GetFrequencyUnitToSI() / 1E9
    dHighest = Solver.GetFmax() * Units.GetFrequencyUnitToSI() / 1E9
    If dLowest <= 0 Then dLowest = dHighest / 100

    nFile = FreeFile
    Open sFolder & "starter.yaml" For Output As #nFile
    Print #nFile, "# Each export replaces this file, so edit a copy."
    Print #nFile, "lattice: {px: " & Plain(PERIOD_X_MM) & ", py: " & Plain(PERIOD_Y_MM) & "}"
    Print #nFile, "frequency: {from: " & Plain(dLowest) & ", to: " & Plain(dHighest) & ", points: 401}"
    Print #nFile, "stack:"
    Print #nFile, "  - " & SCREEN_KIND & ":"
    If METAL_MM > 0 Then Print #nFile, "      thickness: " & Plain(METAL_MM)
    Print #nFile, "      map:"
    Print #nFile, "        file: screen.txt"
    Print #nFile, "        frequencies: [" & Plain(MONITOR_GHZ) & "]"
    If SCREEN_KIND = "patch" Then
        Print #nFile, "        quantity: H"
        Print #nFile, "        z: " & Plain(SCREEN_Z_MM + METAL_MM / 2)
    End If
    If CENTRE_X_MM <> 0 Or CENTRE_Y_MM <> 0 Then
        Print #nFile, "        origin: [" & Plain(CENTRE_X_MM) & ", " & Plain(CENTRE_Y_MM) & "]"
    End If
    Print #nFile, "        calibration:"
    Print #nFile, "          file: " & sLone
    sScreen = IIf(METAL_MM > 0, "{screen: {thickness: " & Plain(METAL_MM) & "}}", "screen")
    Print #nFile, "          stack: [" & sScreen & IIf(SUBSTRATE_MM > 0, ", {" & sLayer & "}", "") & "]"
    Print #nFile, "          ports: {" & sWaves & "}"
    If SUBSTRATE_MM > 0 Then Print #nFile, "  - " & sLayer
    Close #nFile
End Sub

' A number with a decimal point, in any locale.
Function Plain(ByVal dValue As Double) As String
    Plain = Replace(CStr(Round(dValue, 12)), ",", ".")
End Function

Sub DiscardFile(ByVal sPath As String)
    If Dir(sPath) <> "" Then Kill sPath
End Sub

Sub GiveUp(ByVal sCause As String)
    Err.Raise 1000, "Floquetry export", sCause
End Sub
