"""Solves stacks in one Floquetry process, which keeps its maps and profiles between them."""

import json
import shutil
import subprocess


class Floquetry:
    """Use it in a `with` block. `launcher` is a path, or a name on the PATH."""

    def __init__(self, launcher="floquetry"):
        self._process = subprocess.Popen(
            [shutil.which(launcher) or launcher, "serve"],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, encoding="utf-8")

    def solve(self, request):
        """Takes a stack as a dict, or {"file": path, "set": {name: value}}."""
        print(json.dumps(request), file=self._process.stdin, flush=True)
        line = self._process.stdout.readline()
        if not line:
            raise RuntimeError("Floquetry has stopped.")
        answer = json.loads(line)
        if "error" in answer:
            fault = ValueError if answer["error"]["status"] == 2 else RuntimeError
            raise fault(answer["error"]["message"])
        return answer

    def __enter__(self):
        return self

    def __exit__(self, *fault):
        self._process.communicate()


def phasors(response, name):
    """The complex values of an S-parameter, such as "S21_TE_TE"."""
    return [complex(*pair) for pair in zip(response[name + "_re"], response[name + "_im"])]
