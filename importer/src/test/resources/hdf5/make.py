#!/usr/bin/env python3
"""Writes the HDF5 fixtures beside this script: `python3 make.py`, with h5py and numpy.

They hold the analytic field of Lopsided.java in the layouts of several programs, and none came out
of those programs. jhdf cannot write compound types or chunks, so the tests cannot make them.
"""
from pathlib import Path

import h5py
import numpy as np

X, Y, Z = np.arange(5) - 2.0, np.arange(4) * 0.5 - 0.25, np.array([-0.5, 0, 0.5])  # mm
x, y, z = np.meshgrid(X, Y, Z, indexing="ij")
# Indexed (component, x, y, z), and equal to Lopsided on z = 0 alone.
FIELD = (1 + z) * np.array(
    [1 + x + y * y / 4 + 1j * (0.5 - x * y), 2 * y - x / 2 + 1j * (3 + x * x - y), 7 + 9j + 0 * x]
)


def create(name, **options):
    return h5py.File(Path(__file__).with_name(name), "w", **options)


def compound(members, shape):
    """Packs a dict of arrays, or of such dicts, into one structured array."""
    arrays = {k: compound(v, shape) if isinstance(v, dict) else v for k, v in members.items()}
    packed = np.empty(shape, [(k, v.dtype) for k, v in arrays.items()])
    for key, array in arrays.items():
        packed[key] = array
    return packed


def vectors(field, precision):
    parts = [{"re": c.real.astype(precision), "im": c.imag.astype(precision)} for c in field]
    return compound(dict(zip("xyz", parts)), field.shape[1:])


def openems(name, split):
    with create(name) as file:
        for axis, lines in zip("xyz", (X, Y, Z)):
            file[f"Mesh/{axis}"] = (lines * 1e-3).astype("f4")
        group = file.create_group("FieldData/FD")
        group.attrs["frequency"] = [1e10, 2e10]
        for index, field in enumerate((3j * FIELD, FIELD)):
            if split:
                group[f"f{index}_real"] = field.real.transpose(0, 3, 2, 1).astype("f4")
                group[f"f{index}_imag"] = field.imag.transpose(0, 3, 2, 1).astype("f4")
            else:
                group[f"f{index}"] = field.astype("c8")
                group[f"f{index}"].attrs["d_order"] = "NXYZ"
                file.attrs["dump_type"] = 10


openems("openems_split.h5", split=True)
openems("openems_compound.h5", split=False)

with create("openems_time.h5") as file:
    file["Mesh/x"] = X
    file["FieldData/TD/00000010"] = FIELD.real[:, :, :1, :1]

with create("cst_grid.h5") as file:
    for axis, lines in zip("xyz", (X, Y, Z)):
        file[f"Mesh line {axis}"] = lines
        file[f"Mesh line {axis}"].attrs["unit"] = np.array(b"mm\0", "S3")
    field = vectors(FIELD.transpose(0, 3, 2, 1), "f4")
    file.create_dataset("E-Field", data=field, chunks=(2, 3, 2), compression="gzip")

with create("cst_points.h5") as file:
    file["Position"] = compound({"x": x.ravel(), "y": y.ravel(), "z": z.ravel()}, x.size)
    file["Position"].attrs["unit"] = "mm"
    file["E-Field"] = vectors(FIELD.reshape(3, -1), "f8")

with create("meep.h5") as file:
    for letter, factor in (("e", 1), ("h", 2)):
        for axis, component in zip("xy", factor * FIELD[:2, :, :, 1].conj()):
            file[f"{letter}{axis}_0.r"], file[f"{letter}{axis}_0.i"] = component.real, component.imag

with create("named.h5", userblock_size=512) as file:
    file["grid/u"], file["grid/v"] = X * 1e3, Y[::-1] * 1e3
    plane = FIELD[:, :, ::-1, 1].transpose(0, 2, 1)
    file["a"] = plane[0]
    file["b_re"] = plane[1].real.astype(">f8")
    compact = h5py.h5p.create(h5py.h5p.DATASET_CREATE)
    compact.set_layout(h5py.h5d.COMPACT)
    file.create_dataset("b_im", data=plane[1].imag, dcpl=compact)

# A volume of 12 GB in which one plane was ever written, so that no other can be loaded.
with create("one_plane_of_many.h5") as file:
    for axis, lines in zip("xyz", (np.arange(100.0), np.arange(100.0), np.arange(50_000.0))):
        file.create_dataset(f"Mesh line {axis}", data=lines.astype("i4"), compression="gzip", shuffle=True)
        file[f"Mesh line {axis}"].attrs["unit"] = "um"
    plane = vectors(np.full((3, 100, 100), 2 - 1j), "f4")
    shape, chunks = (50_000, 100, 100), (1, 100, 100)
    file.create_dataset("E-Field", shape, plane.dtype, chunks=chunks, compression="gzip")[700] = plane

with create("too_wide.h5") as file:
    file.create_dataset("ex.r", (1_000_000, 4), "f4", chunks=(10, 4))[0] = 1
    file["ex.i"] = file["ex.r"]

# One plane, indexed (x, y), under each kind of chunk index and in forms that cannot be read.
with create("chunks.h5", libver=("v110", "v110")) as file:
    file["x"], file["y"] = X, Y
    forms = {
        "grows_first": {"maxshape": (None, 4)},
        "grows_last": {"maxshape": (5, None), "compression": "gzip"},
        "grows_both": {"maxshape": (None, None)},
        "roomy": {"maxshape": (11, 13)},
        "roomy_and_growing": {"maxshape": (11, None)},
    }
    for axis, component in zip("xy", FIELD[:2, :, :, 1]):
        for name, options in forms.items():
            file.create_dataset(f"{name}/{axis}", data=component, chunks=(2, 3), **options)
        file.create_dataset(f"scaled/{axis}", data=component.real, scaleoffset=3)
