"""The pass band of a ring slot against its radius. Run: python3 ring_study.py [LAUNCHER]"""

import sys

from floquetry import Floquetry, phasors

with Floquetry(*sys.argv[1:]) as solver:
    for radius in (3.4, 3.8, 4.2):
        result = solver.solve({
            "lattice": {"px": 10, "py": 10},
            "frequency": {"from": 8, "to": 18, "points": 101},
            "stack": [
                {"aperture": {"ring": {"inner": radius - 0.5, "outer": radius}}},
                {"layer": {"thickness": 0.5, "epsr": 2.2}},
            ],
        })
        for warning in result["warnings"]:
            print("warning:", warning, file=sys.stderr)
        response = result["responses"][0]
        _, peak = max(zip(map(abs, phasors(response, "S21_TE_TE")), response["frequency_GHz"]))
        print(f"radius {radius:.1f} mm: peak at {peak:.1f} GHz")
