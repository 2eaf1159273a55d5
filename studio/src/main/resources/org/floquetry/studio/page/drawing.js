// The stack in section and its screens in plan, to scale, from the sketch that the server gives.
import {brief, byId, make, paragraph, path, surface} from './dom.js';
import {goTo, lineOf} from './editor.js';

const METAL = '#c9803c';
const OPEN = '#fdfaf6';
const INK = '#1b2333';
const QUIET = '#5f6b7f';
const LOAD = '#2b4fd8';

/** The section's canvas: its width, the room for the stack, and the height of a line of labels. */
const [WIDTH, LEFT, WIDEST, TALLEST, LINE] = [290, 14, 140, 200, 14];

/** How much a plan with its cell is enlarged. */
const CLOSER = 1.25;

export const isScreen = item => item.kind === 'aperture' || item.kind === 'patch';

/** A screen among its copies: the sketch's whole square, or its middle with the cell dashed. */
export function plan(sketch, screen, side, withCell) {
  const [canvas, pen] = surface(side, side);
  const scale = side / (2 * sketch.half) * (withCell ? CLOSER : 1);
  const [ground, figure] = screen.kind === 'aperture' ? [METAL, OPEN] : [OPEN, METAL];
  pen.fillStyle = ground;
  pen.fillRect(0, 0, side, side);
  pen.transform(scale, 0, 0, -scale, side / 2, side / 2);
  const shifts = screen.shifts[0];
  for (const [rings, colour] of [[screen.outline, figure], [screen.loads, LOAD], [screen.vias, INK]]) {
    // One path for all copies leaves no seam between those that touch.
    const [one, all] = [path(rings, true), new Path2D()];
    for (let at = 0; at < shifts.length; at += 2) all.addPath(one, {e: shifts[at], f: shifts[at + 1]});
    pen.fillStyle = colour;
    pen.fill(all, 'evenodd');
  }
  if (withCell) {
    // A grating has one vector, and its cell runs out of the picture.
    const [ax, ay, bx = 4 * sketch.half * ay / Math.hypot(ax, ay), by = -4 * sketch.half * ax / Math.hypot(ax, ay)] = screen.periods[0];
    const corners = [[1, 1], [1, -1], [-1, -1], [-1, 1]].flatMap(([m, n]) => [(m * ax + n * bx) / 2, (m * ay + n * by) / 2]);
    Object.assign(pen, {strokeStyle: `${INK}90`, lineWidth: 1 / scale});
    pen.setLineDash([4 / scale, 3 / scale]);
    pen.stroke(path([corners], true));
  }
  return canvas;
}

/** Each item with its depth and its label, and then what ends the stack. */
function rowsOf(sketch) {
  let [depth, screens] = [0, 0];
  const rows = sketch.items.map(item => {
    const label = item.kind === 'layer'
      ? `${brief(item.thickness)} ${sketch.length.name}, ${item.epsr === undefined ? 'dispersive' : `εr ${brief(item.epsr, 3)}`}`
      : isScreen(item) ? `${++screens}. ${item.kind}` : item.kind;
    const thickness = item.thickness ?? 0;
    depth += thickness;
    return {...item, label, thickness, top: depth - thickness};
  });
  if (sketch.leftOut > 0) return [...rows, {kind: 'rest', label: `${sketch.leftOut} more items`, top: depth, thickness: 0}];
  if (sketch.back === 'open') return rows;
  const label = sketch.back === 'magnetic' ? 'magnetic wall' : sketch.back;
  return [...rows, {kind: 'wall', label, top: depth, thickness: sketch.groove?.[1] ?? 0}];
}

function drawRow(pen, row, sketch, scale, top) {
  const middle = LEFT + WIDEST / 2;
  const fill = (colour, ends, least) => {
    const height = Math.max(least, row.thickness * scale);
    pen.fillStyle = colour;
    for (let at = 0; at + 1 < ends.length; at += 2) {
      const [from, to] = [Math.max(ends[at], -sketch.half), Math.min(ends[at + 1], sketch.half)];
      if (from < to) pen.fillRect(middle + from * scale, top + (row.thickness * scale - height) / 2, (to - from) * scale, height);
    }
  };
  const whole = [-sketch.half, sketch.half];
  if (row.kind === 'layer') {
    fill(`hsl(165 32% ${Math.max(55, 95 - 13 * Math.log(row.epsr ?? 4))}%)`, whole, 0);
    fill(METAL, row.metal, 0);
  } else if (isScreen(row)) {
    fill(METAL, row.metal, 2.5);
  } else {
    fill(row.kind === 'wall' && sketch.back !== 'magnetic' ? METAL : QUIET, whole, row.kind === 'wall' ? 4 : 2);
    if (sketch.groove && row.kind === 'wall') {
      pen.fillRect(middle - sketch.half * scale, top, 2 * sketch.half * scale, row.thickness * scale + 4);
      const period = sketch.periods[0][1];
      fill(OPEN, [-period, 0, period].flatMap(y => [y - sketch.groove[0] / 2, y + sketch.groove[0] / 2]), 0);
    }
  }
}

function section(sketch) {
  const rows = rowsOf(sketch);
  const depth = rows.length ? rows.at(-1).top + rows.at(-1).thickness : 0;
  const scale = Math.min(WIDEST / (2 * sketch.half), TALLEST / depth);
  const labelled = rows.length * LINE <= TALLEST + 4 * LINE;
  const inner = Math.max(depth * scale, labelled ? (rows.length - 1) * LINE : 0);
  const [canvas, pen] = surface(WIDTH, inner + 58);
  const start = 26 + (inner - depth * scale) / 2;
  const [middle, right] = [LEFT + WIDEST / 2, LEFT + WIDEST / 2 + sketch.half * scale];
  for (const kinds of [['layer'], ['wall'], ['aperture', 'patch', 'sheet', 'block']]) {
    rows.filter(row => kinds.includes(row.kind)).forEach(row => drawRow(pen, row, sketch, scale, start + row.top * scale));
  }
  pen.textBaseline = 'middle';
  rows.filter(() => labelled).forEach((row, i) => {
    const y = 26 + (rows.length > 1 ? i / (rows.length - 1) : 0.5) * inner;
    Object.assign(pen, {strokeStyle: '#c5ccd9', fillStyle: row.kind === 'layer' ? QUIET : INK});
    pen.stroke(path([[right + 2, start + (row.top + row.thickness / 2) * scale, LEFT + WIDEST + 14, y, LEFT + WIDEST + 18, y]]));
    pen.fillText(row.label, LEFT + WIDEST + 22, y, WIDTH - LEFT - WIDEST - 26);
  });
  const bar = 10 ** Math.floor(Math.log10(WIDEST / scale / 2));
  const [tip, foot] = [start - 7, start + depth * scale + 17];
  Object.assign(pen, {strokeStyle: QUIET, fillStyle: QUIET});
  pen.stroke(path([[middle, tip - 15, middle, tip], [middle - 3, tip - 5, middle, tip, middle + 3, tip - 5],
    [LEFT, foot - 3, LEFT, foot, LEFT + bar * scale, foot, LEFT + bar * scale, foot - 3]]));
  pen.fillText('z', middle + 7, tip - 9);
  pen.fillText(`${brief(bar)} ${sketch.length.name}`, LEFT + bar * scale + 6, foot - 1);
  return canvas;
}

let drawn = '';

/** Draws a sketch, or with none clears the drawing. */
export function showSketch(sketch) {
  const geometry = JSON.stringify({...sketch, parameters: null});
  if (geometry === drawn) return;
  drawn = geometry;
  byId('section').replaceChildren(sketch ? section(sketch) : '');
  const screens = sketch?.items.filter(isScreen) ?? [];
  const side = screens.length < 5 ? 128 : 84;
  byId('screens').replaceChildren(...screens.map((screen, i) =>
    make('figure', {title: 'Go to its line', onclick: () => goTo(lineOf(screen.place))},
        plan(sketch, screen, side, true), make('figcaption', {}, `${i + 1}. ${screen.kind}`))));
  if (sketch && screens.length === 0) byId('screens').append(paragraph('quiet', 'No screen has a shape to draw.'));
}
