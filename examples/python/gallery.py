"""Draws the plots of docs/gallery.md. It needs Matplotlib. Run it from the project's root:

    python3 examples/python/gallery.py ./floquetry docs/images/gallery
"""

import cmath
import math
import sys
from pathlib import Path

from matplotlib.figure import Figure

from floquetry import Floquetry, phasors

# For each stack: what is plotted, and the results that are shown so.
PLOTS = {
    "jerusalem-bowtie": ("dB", "S21_TE_TE", "S21_TM_TE"),
    "ring-filter-mirror": ("dB", "S21_TE_TE"),
    "ring-filter-glide": ("dB", "S21_TE_TE"),
    "slot-converter": ("magnitude", "S21_TM_TE", "S11_TE_TE"),
    "slot-absorber": ("power", "absorbed_TM"),
    "dipoles-te": ("magnitude", "S11_TE_TE"),
    "dipoles-tm": ("magnitude", "S11_TM_TM"),
    "slots-on-silicon": ("magnitude", "S21_TM_TM"),
    "terahertz-gold-mesh": ("power", "transmitted_TE", "absorbed_TE_screen1"),
    "grating-pair": ("magnitude", "S21_TM_TM"),
    "gratings-four": ("magnitude", "S21_TM_TM"),
    "groove-absorber": ("power", "absorbed_TM"),
    "groove-magnetic-wall": ("phase", "S11_TM_TM"),
    "groove-no-specular": ("magnitude", "S11_TM_TM"),
    "costa-cross": ("dB", "S21_TE_TE"),
    "costa-cross-multimode": ("dB", "S21_TE_TE"),
    "costa-cross-map": ("dB", "S21_TE_TE"),
    "costa-patches": ("magnitude", "S21_TE_TE", "S11_TE_TE"),
    "costa-jerusalem-lumped": ("dB", "S21_TE_TE"),
    "loaded-absorber": ("power", "absorbed_TE"),
    "tunable-reflector": ("phase", "S11_TE_TE"),
    "mushroom": ("phase", "S11_TM_TM", "S11_TE_TE"),
    "split-ring-cpss": ("dB", "S21_RHCP_RHCP", "S21_LHCP_LHCP"),
    "anomalous-reflector": ("magnitude", "S11_TE_TE", "S11_TM_TM"),
    "geometric-phase-row": ("magnitude", "S11_RHCP_LHCP", "S11_LHCP_LHCP"),
    "five-meanders": ("dB", "S21_LHCP_LHCP", "S21_RHCP_RHCP"),
    "meander-cpss": ("dB", "S21_RHCP_RHCP", "S21_LHCP_LHCP"),
}

# The label and range of each axis, and the function of S that it shows.
AXES = {
    "dB": ("Magnitude (dB)", (-50, 2), lambda s: 20 * math.log10(max(abs(s), 1e-9))),
    "magnitude": ("Magnitude", (0, 1.04), abs),
    "phase": ("Phase (degrees)", (-190, 190), lambda s: math.degrees(cmath.phase(s))),
    "power": ("Share of the power", (0, 1.04), None),
}


def draw(response, kind, names, file):
    label, limits, measure = AXES[kind]
    figure = Figure(figsize=(3.8, 2.6), layout="constrained")
    axes = figure.subplots()
    for name, style in zip(names, ("-", "--")):
        values = [measure(s) for s in phasors(response, name)] if measure else response[name]
        axes.plot(response["frequency_GHz"], values, style, linewidth=1.2, label=name)
    axes.set(xlabel="Frequency (GHz)", ylabel=label, ylim=limits)
    axes.margins(x=0)
    axes.grid(color="0.9")
    figure.legend(loc="outside upper right", ncols=2, frameon=False, fontsize=9)
    figure.savefig(file, dpi=90)


if __name__ == "__main__":
    with Floquetry(sys.argv[1]) as solver:
        for stack, (kind, *names) in PLOTS.items():
            answer = solver.solve({"file": f"fixtures/stacks/{stack}.yaml"})
            for warning in answer["warnings"]:
                print(f"{stack}: {warning}", file=sys.stderr)
            draw(answer["responses"][0], kind, names, Path(sys.argv[2], stack + ".png"))
