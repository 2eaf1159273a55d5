// The fields at the place that was picked on a curve.
import {ask, brief, byId, make, paragraph, path, surface} from './dom.js';

/** The colours of the pictures that `floquetry fields` writes. */
const RAMP = [[27, 16, 64], [53, 80, 140], [36, 144, 140], [98, 198, 96], [251, 232, 54]];

/** The longer side of a panel in its row, and alone. */
const [SMALL, LARGE] = [230, 556];

/** A panel that would be flatter than this is stretched. */
const FLATTEST = 3;

function colour(share) {
  const position = share * (RAMP.length - 1);
  const below = Math.min(Math.floor(position), RAMP.length - 2);
  return [...RAMP[below].map((from, i) => from + (position - below) * (RAMP[below + 1][i] - from)), 255];
}

const PALETTE = Array.from({length: 256}, (_, level) => colour(level / 255));

function picture(panel, side) {
  const levels = atob(panel.values);
  const image = new ImageData(panel.columns, levels.length / panel.columns);
  for (let at = 0; at < levels.length; at++) image.data.set(PALETTE[levels.charCodeAt(at)], 4 * at);
  const samples = make('canvas', {width: image.width, height: image.height});
  samples.getContext('2d').putImageData(image, 0, 0);

  const [across, up] = [panel.x.high - panel.x.low, panel.y.high - panel.y.low];
  const aspect = Math.max(1 / FLATTEST, Math.min(FLATTEST, across / up));
  const [width, height] = [side * Math.min(1, aspect), side / Math.max(1, aspect)];
  const [canvas, pen] = surface(width, height);
  pen.transform(1, 0, 0, -1, 0, height);
  pen.drawImage(samples, 0, 0, width, height);
  const placed = line => line.map((value, at) => at % 2 ? (value - panel.y.low) / up * height : (value - panel.x.low) / across * width);
  for (const [lines, strokeStyle, lineWidth] of [[panel.edges, '#ffffff90', 0.7], [panel.metal, '#ff7a45', 2.2], [panel.arrows, '#fff', 1]]) {
    Object.assign(pen, {strokeStyle, lineWidth, lineJoin: 'round'});
    pen.stroke(path(lines.map(placed)));
  }
  return canvas;
}

function figure(panel, side) {
  const ramp = `background: linear-gradient(to right, ${RAMP.map(rgb => `rgb(${rgb})`)})`;
  const ends = [brief(panel.scale.low, 3), panel.scale.label.replace(' from incident', ''), brief(panel.scale.high, 3)];
  return make('figure', {}, make('figcaption', {}, panel.title), picture(panel, side),
      make('div', {className: 'ramp', style: ramp}), make('div', {className: 'ends'}, ...ends.map(text => make('span', {}, text))));
}

function show(heading, content, closable) {
  byId('field-heading').textContent = heading;
  byId('panels').replaceChildren(...content);
  byId('close-fields').hidden = !closable;
  byId('fields').setAttribute('aria-busy', false);
}

function enlarge(fields, panel) {
  const extent = axis => `${axis.label} from ${brief(axis.low)} to ${brief(axis.high)}`;
  const facts = [`Across: ${extent(panel.x)}. Up: ${extent(panel.y)}.`, ...fields.notes].join(' ');
  ask(fields.heading, [figure(panel, LARGE), paragraph('quiet', facts), ...fields.warnings.map(text => paragraph('warning', text))], []);
}

export const showFields = fields => show(fields.heading,
    fields.panels.map(panel => Object.assign(figure(panel, SMALL), {onclick: () => enlarge(fields, panel)})), true);
export const showFieldError = message => show('', [paragraph('refusal', message)], true);
export const clearFields = () => show('', [paragraph('quiet', 'Click a curve to see the fields at that point. Drag across the plot to zoom, and double-click to zoom out.')], false);

/** Says that the fields on show are about to be replaced. */
export function awaitFields() {
  byId('fields').setAttribute('aria-busy', true);
  byId('field-heading').textContent = 'solving…';
}
