parameters: {gap: 1}
lattice: {px: 10, py: 10}
frequency: {from: 8, to: 18, points: 51}
stack:
  - aperture: {ring: {inner: 3.3, outer: 3.8}}
  - layer: {thickness: gap, epsr: 2.2}
  - aperture: {ring: {inner: 3.3, outer: 3.8}}
sweep: {vary: {gap: [1, 1.5, 2]}}
