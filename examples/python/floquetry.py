"""Solves stacks in one Floquetry process, which keeps its maps and profiles between them.

    result = floquetry.run("stack.yaml", {"gap": 0.6})
    result["S21_TE_TE"], result.network()

`Floquetry.solve` and `phasors` need the standard library only. The rest needs NumPy.
"""

import atexit
import functools
import itertools
import json
import os
import shutil
import subprocess
import threading
import warnings

PORTS = ("front TE", "front TM", "back TE", "back TM")

_WAVES = (("1", "TE"), ("1", "TM"), ("2", "TE"), ("2", "TM"))
_IMPEDANCES = [f"Z{side}_{wave}_ohm" for side, wave in _WAVES]


class FloquetryWarning(UserWarning):
    """A reason to doubt a result."""


class Floquetry:
    """One solver process. Use it in a `with` block.

    `launcher` is a path, or a name on the PATH. It defaults to $FLOQUETRY, and then to `floquetry`.
    """

    def __init__(self, launcher=None):
        launcher = os.fspath(launcher or os.environ.get("FLOQUETRY") or "floquetry")
        found = shutil.which(launcher)
        if not found:
            raise FileNotFoundError(
                f"Floquetry's launcher '{launcher}' is not found. Put its folder on the PATH,"
                " or its path in the environment variable FLOQUETRY.")
        self._command = [os.path.abspath(found), "serve"]
        self._lock = threading.Lock()
        self._process = None
        self._folder = None

    def solve(self, request):
        """Takes a stack as a dict, or {"file": path, "set": {name: value}}. Returns the JSON answer."""
        text = _as_json(request)
        with self._lock:
            line = self._exchange(text)
        answer = json.loads(line)
        if "error" in answer:
            fault = ValueError if answer["error"]["status"] == 2 else RuntimeError
            raise fault(answer["error"]["message"])
        return answer

    def _exchange(self, text):
        # Relative paths must follow the caller's working folder, which a process cannot change.
        if self._process is None or self._folder != os.getcwd():
            self.close()
            self._folder = os.getcwd()
            self._process = subprocess.Popen(
                self._command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8")
        try:
            print(text, file=self._process.stdin, flush=True)
            line = self._process.stdout.readline()
            if not line:
                raise RuntimeError("Floquetry has stopped.")
            return line
        except BaseException:
            # After an interruption, this request's answer would be taken for the next one's.
            self._process.kill()
            self.close()
            raise

    def run(self, stack, parameters=None, show=()):
        """Solves a stack, given as a dict or a file's path, and returns a `Result`.

        `parameters` maps names to values in the stack's units. Each one that is a sequence is
        swept, and gives the result an axis. `show` names further quantities, such as "IPD_TE_deg".
        A fault of the input raises ValueError, and a doubtful result gives a `FloquetryWarning`.
        """
        import numpy as np

        given = dict(parameters or {})
        swept = {name: np.asarray(values) for name, values in given.items() if np.ndim(values) > 0}
        for name, values in swept.items():
            if values.ndim != 1 or values.size == 0:
                raise ValueError(f"'{name}' has the shape {values.shape}. Give one value, or a row.")
        request = {"text": _as_json(stack)} if isinstance(stack, dict) else {"file": stack}
        request["show"] = [show] if isinstance(show, str) else list(show)
        request["show"] += [name + part for name in _IMPEDANCES for part in ("_re", "_im")]
        points = []
        for values in itertools.product(*swept.values()):
            point = dict(zip(swept, values))
            place = "At " + ", ".join(f"{k} = {v}" for k, v in point.items()) + ": " if point else ""
            try:
                answer = self.solve({**request, "set": {**given, **point}})
            except ValueError as refusal:
                raise ValueError(place + str(refusal)) from None
            points.append(_Point(answer, place))
        result = Result(points, swept)
        for warning in result.warnings:
            warnings.warn(warning, FloquetryWarning, stacklevel=2)
        return result

    def close(self):
        """Ends the process. Another request would start a new one."""
        if self._process is not None:
            process, self._process = self._process, None
            process.communicate()

    def __enter__(self):
        return self

    def __exit__(self, *fault):
        self.close()


class _Point:
    """One answer, with its numbers as arrays over the angle and the frequency."""

    def __init__(self, answer, place):
        import numpy as np

        responses = answer["responses"]
        self.columns = {
            name: np.array([response[name] for response in responses], dtype=float)
            for name in responses[0] if name not in ("grating_lobes", "estimated_error")}
        self.warnings = [place + warning for warning in answer["warnings"]]
        self.error = answer.get("estimated_error")


class Result:
    """The response of a stack, as NumPy arrays.

    `result[name]` is a column of the CSV, a quantity that was shown, or a complex S-parameter such
    as "S21_TM_TE". Its axes are the swept parameters, then the angle if there are several, and then
    the frequency. NaN stands for no value.

    parameters       The values of each swept parameter
    warnings         Reasons to doubt it
    estimated_error  The largest estimated error in S, or None
    """

    def __init__(self, points, parameters):
        import numpy as np

        if len({point.columns["frequency_GHz"].shape for point in points}) > 1:
            raise ValueError("The number of frequencies or angles changes with the parameters."
                             " Keep it fixed, or run each value alone.")
        self.parameters = parameters
        self.warnings = [warning for point in points for warning in point.warnings]
        self.estimated_error = max((p.error for p in points if p.error is not None), default=None)
        angles = len(points[0].columns["theta_deg"])
        self._shape = tuple(map(len, parameters.values())) + ((angles,) if angles > 1 else ())
        self._columns = {}
        for name, first in points[0].columns.items():
            # A parameter may change what can absorb.
            if all(name in point.columns for point in points):
                values = np.array([point.columns[name] for point in points])
                self._columns[name.lower()] = values.reshape(self._shape + first.shape[1:])
        self.names = [name for name in points[0].columns if name.lower() in self._columns]

    def __getitem__(self, name):
        key = name.lower()
        if key in self._columns:
            return self._columns[key]
        if key + "_re" in self._columns and key + "_im" in self._columns:
            return self._columns[key + "_re"] + 1j * self._columns[key + "_im"]
        raise KeyError(f"'{name}' is not in the result. Ask for it with show=[...], or see .names.")

    @property
    def frequency(self):
        """In hertz. It is one row, unless a swept parameter moves the frequencies."""
        hertz = 1e9 * self["frequency_GHz"]
        first = hertz[(0,) * len(self._shape)]
        return first if (hertz == first).all() else hertz

    @property
    def s(self):
        """The scattering matrices. The last two axes are the port out and the port in, as in PORTS."""
        import numpy as np

        return np.stack(
            [np.stack([self[f"S{to}{of}_{out}_{wave}"] for of, wave in _WAVES], axis=-1)
             for to, out in _WAVES], axis=-2)

    def network(self, *index, ports=PORTS):
        """A scikit-rf Network, with each port at its wave impedance.

        Give an index for each axis but the frequency. `ports` picks some of PORTS.
        """
        import numpy as np
        import skrf

        if len(index) != len(self._shape):
            raise ValueError(f"A network holds one point and angle, and the result has the shape"
                             f" {self._shape}. Give {len(self._shape)} indices.")
        if not set(ports) <= set(PORTS):
            raise ValueError(f"{ports!r} is not a list of ports. Choose among {PORTS}.")
        kept = [PORTS.index(port) for port in ports]
        impedances = np.stack([self[_IMPEDANCES[port]][index] for port in kept], axis=-1)
        network = skrf.Network(
            frequency=skrf.Frequency.from_f(self["frequency_GHz"][index], unit="GHz"),
            s=self.s[index][:, kept][:, :, kept], z0=impedances)
        network.port_names = list(ports)
        # It matters only in a lossy back medium, whose impedances are complex.
        network.s_def = "traveling"
        return network


def _as_json(value):
    return json.dumps(value, default=_plain, allow_nan=False)


def _plain(value):
    if hasattr(value, "tolist"):
        return value.tolist()
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, range):
        return list(value)
    raise TypeError(f"{value!r} has no place in a stack. Give real numbers, texts, lists and dicts.")


@functools.lru_cache(maxsize=None)
def _shared(process_id):
    """One solver for each Python process: a forked worker must not use its parent's pipes."""
    solver = Floquetry()
    atexit.register(solver.close)
    return solver


def run(stack, parameters=None, show=()):
    """`Floquetry.run`, in a solver that starts at the first call and ends with Python."""
    return _shared(os.getpid()).run(stack, parameters, show)


def phasors(response, name):
    """The complex values of an S-parameter, such as "S21_TE_TE", in a response of `Floquetry.solve`."""
    return [complex(*pair) for pair in zip(response[name + "_re"], response[name + "_im"])]
