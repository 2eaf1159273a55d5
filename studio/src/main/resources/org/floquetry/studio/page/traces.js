// The curves of a solution, from the columns that `run --json` gives.

const COLOURS = ['#2b4fd8', '#e07b1a', '#0f9d8a', '#c0399f', '#5aa9e6', '#c9a100', '#6a4bc4', '#d64550'];
const OTHER = {TE: 'TM', TM: 'TE', LHCP: 'RHCP', RHCP: 'LHCP'};

/** A cross-polarised wave is drawn if it passes this magnitude, as in the summary of `run`. */
const WEAKEST_CROSS = 0.03;

export const decibels = magnitude => 20 * Math.log10(Math.max(magnitude, 1e-15));

/** The axis of each measure, and its range for the values on show. */
export const MEASURES = {
  Magnitude: {
    label: 'Magnitude (dB)',
    range(low, high) {
      const bottom = Math.max(low < -10 ? 10 * Math.floor(low / 10) : Math.min(-1, Math.floor(low)), 10 * Math.ceil(high / 10 - 1e-6) - 50);
      return [bottom, Math.max(high, 0) - 0.04 * bottom];
    },
  },
  Phase: {label: 'Phase (°)', range: () => [-190, 190], splits: [-180, -90, 0, 90, 180]},
  Power: {label: 'Share of the power', range: () => [-0.02, 1.04]},
  'Axial ratio': {label: 'Axial ratio (dB)', range: () => [0, 10]},
};

export const isCircular = solution => 'S11_LHCP_LHCP_re' in solution.responses[0];

/**
 * A solution as views to choose from, each with its abscissa and its columns. A solution of one
 * frequency and several θ is plotted against θ.
 */
export function views({responses}, unit) {
  const azimuths = [...new Set(responses.map(one => one.phi_deg))];
  if (responses[0].frequency_GHz.length > 1 || azimuths.length === responses.length) {
    return responses.map(one => ({
      name: `θ = ${one.theta_deg}°, φ = ${one.phi_deg}°`,
      axis: `Frequency (${unit.name})`,
      x: one.frequency_GHz.map(f => f * 1e9 / unit.size),
      column: name => one[name],
      wave: x => ({hertz: x * unit.size, theta: one.theta_deg, phi: one.phi_deg}),
      lobe: Math.min(...one.grating_lobes.map(lobe => lobe.onset_GHz * 1e9 / unit.size)),
    }));
  }
  return azimuths.map(phi => {
    const own = responses.filter(one => one.phi_deg === phi).sort((a, b) => a.theta_deg - b.theta_deg);
    return {
      name: `φ = ${phi}°`,
      axis: 'θ (°)',
      x: own.map(one => one.theta_deg),
      column: name => own[0][name] && own.map(one => one[name][0]),
      wave: theta => ({hertz: own[0].frequency_GHz[0] * 1e9, theta, phi}),
      lobe: Infinity,
    };
  });
}

/** The traces of a view for one measure and one incident wave. The second wave on show has its own colours. */
export function traces(view, measure, wave, closed, second) {
  const trace = (name, label, place, y) =>
    ({name, label, wave, colour: COLOURS[place + (second ? 4 : 0)], x: view.x, y});
  const sides = closed ? [1] : [2, 1];
  if (measure === 'Power') {
    return ['transmitted', 'reflected', 'absorbed']
        .map((kind, place) => trace(`${kind}_${wave}`, `${wave} ${kind}`, place, view.column(`${kind}_${wave}`)))
        .filter((one, place) => one.y && !(closed && place === 0));
  }
  if (measure === 'Axial ratio') {
    return sides.map((side, place) => trace(`AR${side}1_${wave}_dB`, `${wave} ${side === 1 ? 'reflected' : 'transmitted'}`,
        place, view.column(`AR${side}1_${wave}_dB`))).filter(one => one.y);
  }
  return [wave, OTHER[wave]].flatMap((out, crossed) => sides.flatMap((side, place) => {
    const name = `S${side}1_${out}_${wave}`;
    const [re, im] = [view.column(`${name}_re`), view.column(`${name}_im`)];
    const sizes = re?.map((value, i) => Math.hypot(value, im[i]));
    if (!sizes || (crossed && !sizes.some(size => size > WEAKEST_CROSS))) return [];
    const y = measure === 'Phase' ? re.map((value, i) => Math.atan2(im[i], value) * 180 / Math.PI) : sizes.map(decibels);
    return [trace(name, `S${side}1 ${crossed ? `${wave} → ${out}` : wave}`, 2 * crossed + place, y)];
  }));
}

/** The data in a table of `compare`, by entry: frequencies in hertz, and the values of two measures. */
export function measured(table) {
  const entries = new Map();
  for (const line of table.split('\n').filter(row => /^\d/.test(row))) {
    const [frequency, name, magnitude, phase] = line.split(',');
    if (!entries.has(name)) entries.set(name, {hertz: [], Magnitude: [], Phase: []});
    entries.get(name).hertz.push(frequency * 1e9);
    entries.get(name).Magnitude.push(magnitude === '' ? null : decibels(Number(magnitude)));
    entries.get(name).Phase.push(phase === '' ? null : Number(phase));
  }
  return entries;
}
