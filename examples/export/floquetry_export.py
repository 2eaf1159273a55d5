"""Exports the active HFSS design, a solved unit cell, for Floquetry.

    python floquetry_export.py aperture --period 8 8 --frequency 20 --substrate 0.8 4.3

It writes screen.fld, lone.sNp and starter.yaml, and replaces those of an earlier export.
Lengths are in mm and frequencies in GHz, whatever the model's units. See docs/hfss.md.

This script was written from PyAEDT's source, and has not been run in HFSS.
"""

import argparse
import math
import re
import sys
from pathlib import Path

MILLIMETRES = {"nm": 1e-6, "um": 1e-3, "mm": 1, "cm": 10, "meter": 1e3, "mil": 0.0254, "in": 25.4}
GIGAHERTZ = {"HZ": 1e-9, "KHZ": 1e-6, "MHZ": 1e-3, "GHZ": 1, "THZ": 1e3}


class ExportError(Exception):
    """A fault in the settings or the design, which the user can mend."""


def positive(text):
    value = float(text)
    if not 0 < value < math.inf:
        raise argparse.ArgumentTypeError(f"{text} is not a positive number")
    return value


def parse(arguments):
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    add = parser.add_argument
    add("kind", choices=["aperture", "patch"])
    add("--period", type=positive, nargs=2, required=True, metavar=("PX", "PY"))
    add("--frequency", type=positive, required=True, help="one at which the fields were saved")
    add("--substrate", type=positive, nargs=2, metavar=("THICKNESS", "EPSR"),
        help="the layer behind the screen (default: none)")
    add("--z", type=float, default=0, help="the sheet, or the lower face of thick metal (default: 0)")
    add("--metal", type=float, default=0, help="the metal's thickness (default: 0)")
    add("--clearance", type=positive, default=0.01,
        help="from a patch to each plane of H (default: 0.01)")
    add("--centre", type=float, nargs=2, default=[0, 0], metavar=("X", "Y"),
        help="of the cell (default: 0 0)")
    add("--points", type=int, default=160, help="along each side (default: 160)")
    add("--front", default="FloquetPort1",
        help="the port that faces the screen, not the substrate (default: FloquetPort1)")
    add("--y-mode", type=int, choices=[1, 2], default=1,
        help="the mode whose E is along y (default: 1)")
    add("--fields", metavar="'SETUP : SWEEP'",
        help="the solution with the fields (default: the last adaptive pass)")
    add("--sweep", metavar="'SETUP : SWEEP'",
        help="the solution with the S-parameters (default: the first sweep)")
    add("--folder", type=Path, default=Path("floquetry-export"), help="(default: floquetry-export)")
    settings = parser.parse_args(arguments)
    if not 20 <= settings.points <= 1000:
        parser.error("--points must be from 20 to 1000")
    if settings.metal < 0:
        parser.error("--metal must not be negative")
    return settings


def number(value):
    return f"{value:.12g}"


def grid(settings):
    """(start, stop, step) along x, y and z, in mm."""
    axes = []
    for centre, period in zip(settings.centre, settings.period):
        # Half a step in from the walls, where rounding could put a point outside the model.
        step = period / settings.points
        reach = (period - step) / 2
        axes.append((centre - reach, centre + reach, step))
    if settings.kind == "aperture":
        return axes + [(settings.z, settings.z, 0)]
    low = settings.z - settings.clearance
    high = settings.z + settings.metal + settings.clearance
    return axes + [(low, high, high - low)]


def export_field(hfss, settings, path):
    unit = hfss.modeler.model_units
    if unit not in MILLIMETRES:
        raise ExportError(f"The model is in {unit}. Use one of {', '.join(MILLIMETRES)}.")
    start, stop, step = ([v / MILLIMETRES[unit] for v in row] for row in zip(*grid(settings)))
    solution = settings.fields or hfss.nominal_adaptive
    frequency = number(settings.frequency) + "GHz"
    path.unlink(missing_ok=True)
    # All three complex components are written either way: is_vector=True would only smooth them.
    hfss.post.export_field_file_on_grid(
        quantity="E" if settings.kind == "aperture" else "H", solution=solution,
        file_name=str(path), grid_type="Cartesian", grid_start=start, grid_stop=stop,
        grid_step=step, is_vector=False, intrinsics={"Freq": frequency, "Phase": "0deg"})
    if not path.exists():
        raise ExportError(f"HFSS wrote no field. Check that '{solution}' has fields at {frequency}.")


def export_touchstone(hfss, settings, path):
    solution = settings.sweep or hfss.nominal_sweep
    setup, _, sweep = (part.strip() for part in solution.partition(":"))
    if not sweep:
        raise ExportError(f"'{solution}' names no sweep. Give --sweep 'SETUP : SWEEP'.")
    path.unlink(missing_ok=True)
    hfss.export_touchstone(setup=setup, sweep=sweep, output_file=str(path), renormalization=False)
    if not path.exists():
        raise ExportError(f"HFSS wrote no S-parameters. Check that '{solution}' is solved.")


def waves(touchstone, settings):
    """Floquetry's name for each port of the file that is a plane wave, by its number."""
    modes = re.findall(r"^!\s*Port\[(\d+)\]\s*=\s*(.+):([12])\s*$", touchstone, re.MULTILINE)
    names = sorted({name for _, name, _ in modes})
    if len(names) != 2 or len(modes) != 4:
        raise ExportError("The Touchstone file does not name modes 1 and 2 of two Floquet ports.")
    if settings.front not in names:
        raise ExportError(f"Give --front as {' or '.join(names)}: the port that faces the screen.")
    return {
        index: ("front" if name == settings.front else "back")
        + ("-TE" if int(mode) == settings.y_mode else "-TM")
        for index, name, mode in modes}


def band(touchstone):
    """The lowest and highest frequency above zero, in GHz."""
    scale, found = 1, []
    for line in touchstone.upper().splitlines():
        cells = line.partition("!")[0].replace("#", "# ").split()
        if cells[:1] == ["#"]:
            scale = next((GIGAHERTZ[cell] for cell in cells if cell in GIGAHERTZ), 1)
        elif len(cells) % 2 and cells[0][0].isdigit() and float(cells[0]) > 0:
            # Entries come in pairs, so an odd count marks a line that starts with a frequency.
            found.append(float(cells[0]) * scale)
    if len(found) < 2:
        raise ExportError("The S-parameters are not a sweep. Solve one, and name it with --sweep.")
    return min(found), max(found)


def starter(settings, field, lone):
    touchstone = lone.read_text(encoding="latin-1")
    ports = ", ".join(f"{index}: {wave}" for index, wave in waves(touchstone, settings).items())
    layers = []
    if settings.substrate:
        layers.append("layer: {thickness: %s, epsr: %s}" % tuple(map(number, settings.substrate)))
    screen = "{screen: {thickness: %s}}" % number(settings.metal) if settings.metal else "screen"
    simulated = ", ".join([screen] + ["{%s}" % layer for layer in layers])
    lines = [
        "# Each export replaces this file, so edit a copy.",
        "lattice: {px: %s, py: %s}" % tuple(map(number, settings.period)),
        "frequency: {from: %s, to: %s, points: 401}" % tuple(map(number, band(touchstone))),
        "stack:",
        f"  - {settings.kind}:"]
    if settings.metal:
        lines.append(f"      thickness: {number(settings.metal)}")
    lines += [
        "      map:",
        f"        file: {field.name}",
        f"        frequencies: [{number(settings.frequency)}]"]
    if settings.kind == "patch":
        lines += ["        quantity: H", f"        z: {number(settings.z + settings.metal / 2)}"]
    if any(settings.centre):
        lines.append("        origin: [%s, %s]" % tuple(map(number, settings.centre)))
    lines += [
        "        calibration:",
        f"          file: {lone.name}",
        f"          stack: [{simulated}]",
        f"          ports: {{{ports}}}"]
    return "\n".join(lines + [f"  - {layer}" for layer in layers]) + "\n"


def export(hfss, settings):
    """Writes the three files, and returns the path of the stack file."""
    modes = len(hfss.excitation_names)
    if modes < 4:
        raise ExportError("The active design needs two Floquet ports, each with two modes or more.")
    # HFSS has a working directory of its own.
    folder = settings.folder.resolve()
    folder.mkdir(parents=True, exist_ok=True)
    field, lone, stack = folder / "screen.fld", folder / f"lone.s{modes}p", folder / "starter.yaml"
    stack.unlink(missing_ok=True)
    export_field(hfss, settings, field)
    export_touchstone(hfss, settings, lone)
    stack.write_text(starter(settings, field, lone), encoding="utf-8")
    return stack


def main(arguments):
    settings = parse(arguments)
    try:
        from ansys.aedt.core import Hfss
    except ImportError:
        sys.exit("This script needs PyAEDT: pip install pyaedt")
    hfss = Hfss()
    try:
        print(f"Wrote {export(hfss, settings)}")
    except (ExportError, OSError) as fault:
        sys.exit(str(fault))
    finally:
        hfss.release_desktop(close_projects=False, close_desktop=False)


if __name__ == "__main__":
    main(sys.argv[1:])
