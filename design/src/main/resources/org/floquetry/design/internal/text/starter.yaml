# yaml-language-server: $schema=floquetry.schema.json
#
# A stack to start from. Try:
#   floquetry run stack.yaml                    bands and peaks
#   floquetry run stack.yaml -o report.html     also .csv, .json, .s4p, .s2p, .png and .svg
#   floquetry run stack.yaml --set gap=4
#
# Lengths are in mm, frequencies in GHz and angles in degrees.
format: 1
title: Two screens of ring slots

# Any number below may be an expression in these, such as 2*gap.
parameters: {gap: 5, radius: 3.8}

# The periods. {py: 10} alone is a grating, and {a1: [x, y], a2: [x, y]} is skew.
lattice: {px: 10, py: 10}

# A range, a list or one number.
frequency: {from: 5, to: 20, points: 301}

# Each a number, a list or a range. At theta = phi = 0, TM is along x and TE along y.
incidence: {theta: 0, phi: 0}

# From the front, where the wave arrives, to the back.
# An aperture is a metal sheet with that opening, and a patch is that piece of metal.
stack:
  - aperture: {ring: {inner: radius - 0.5, outer: radius}}
  - layer: {thickness: gap, epsr: 1.1, tan_delta: 0.001}
  - aperture: {ring: {inner: radius - 0.5, outer: radius}}
  # Other items:
  # - patch: {cross: {span: 7, width: 1}, rotate: 45, sheet_resistance: 30}
  # - aperture: {map: slot.fld, scale: 1.1}     # a field from CST or HFSS; see 'floquetry inspect'
  # - repeat: {times: 3, stack: [{layer: {thickness: 1}}, {patch: {disc: {radius: 3}}}]}

# Free space lies on both sides, unless:
# front: {epsr: 2.2}
# back: ground

# polarisation: circular     # adds circular waves and axial ratios
# accuracy: high             # low, normal or high; 'run --estimate-error' checks it
