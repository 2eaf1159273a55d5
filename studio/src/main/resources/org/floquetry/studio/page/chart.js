// The plot: the live curves, the pinned ones and those of dropped files, with their legend.
import {brief, byId, make, segments} from './dom.js';
import {MEASURES, isCircular, measured, traces, views} from './traces.js';

const DASHES = [[7, 5], [2, 4], [12, 4, 2, 4]];
const QUIET = '#5f6b7f';
const holder = byId('chart');

const choice = {measure: 'Magnitude', wave: 'TE', view: 0};
const hidden = new Set();
let solution = null;
let sketch = null;

/** Pinned solutions and dropped data. Each has a label, and gives its curves beside the live ones. */
let kept = [];

let live = [];
let view = null;
let layout = '';
let readouts = [];
let marked = null;
let picked = () => {};

export const onPick = listener => picked = listener;

/** The angles of the curves on show, for a stack that has several. */
export function angles() {
  if (!view || sketch.angles === 1) return {};
  const {theta, phi} = view.wave(view.x[0]);
  return {theta, phi};
}

export function resetChart({measure = 'Magnitude', wave = 'TE'} = {}) {
  Object.assign(choice, {measure, wave, view: 0});
  [solution, view, marked, kept, layout] = [null, null, null, [], ''];
  hidden.clear();
  holder.plot?.destroy();
  holder.plot = null;
  byId('legend').replaceChildren();
  byId('pin').disabled = true;
}

export function showSolution(newSolution, newSketch) {
  [solution, sketch] = [newSolution, newSketch];
  byId('pin').disabled = false;
  draw();
}

/** Marks the place whose fields are on show, or none. */
export function mark(x) {
  marked = x;
  holder.plot?.redraw(false);
}

function curvesOf(any) {
  const all = views(any, sketch.frequency);
  const own = all.find(one => one.name === view.name) ?? all[0];
  const waves = choice.wave === 'Both' ? ['TE', 'TM'] : [choice.wave];
  return own.axis === view.axis ? waves.flatMap((wave, i) => traces(own, choice.measure, wave, sketch.back !== 'open', i > 0)) : [];
}

function pin() {
  const pinned = solution;
  const label = Object.entries(pinned.parameters).map(([name, value]) => `${name} ${brief(value)}`).join(', ');
  const dash = DASHES[kept.length % DASHES.length];
  kept.push({label: label || 'Pinned', curves: () => curvesOf(pinned).map(one => ({...one, colour: `${one.colour}99`, dash}))});
  draw();
}

/** Lays the data in a table of `compare` over the curves. */
export function overlay(label, table) {
  const entries = measured(table);
  const curves = () => live.flatMap(one => {
    const data = entries.get(one.name);
    return data?.[choice.measure] && view.axis.startsWith('Frequency')
      ? [{...one, x: data.hertz.map(f => f / sketch.frequency.size), y: data[choice.measure], dots: true}] : [];
  });
  const waves = [...entries.keys()].map(name => name.split('_')[2]);
  if (!waves.includes(choice.wave) && choice.wave !== 'Both') choice.wave = waves[0];
  kept.push({label, curves});
  draw();
}

function drawControls(all) {
  const choose = key => value => {
    choice[key] = value;
    draw();
  };
  const circular = isCircular(solution);
  const measures = Object.keys(MEASURES).filter(name => circular || name !== 'Axial ratio');
  const waves = ['TE', 'TM', 'Both', ...(circular && choice.measure !== 'Power' ? ['LHCP', 'RHCP'] : [])];
  if (!measures.includes(choice.measure)) choice.measure = measures[0];
  if (!waves.includes(choice.wave)) choice.wave = waves[0];
  if (choice.view >= all.length) choice.view = 0;
  segments(byId('measures'), measures, choice.measure, choose('measure'));
  segments(byId('waves'), waves, choice.wave, choose('wave'));
  const select = byId('angles');
  select.replaceChildren(...all.map(one => make('option', {}, one.name)));
  Object.assign(select, {hidden: all.length < 2, selectedIndex: choice.view, onchange: () => choose('view')(select.selectedIndex)});
}

function drawLegend() {
  const swatch = colour => make('i', {style: `color: ${colour}`});
  const toggle = name => {
    if (!hidden.delete(name)) hidden.add(name);
    draw();
  };
  const drop = one => {
    kept = kept.filter(other => other !== one);
    draw();
  };
  readouts = [view, ...live].map(() => make('output'));
  byId('legend').replaceChildren(
      make('span', {}, view.axis, readouts[0]),
      ...live.map((one, i) => make('button', {'aria-pressed': !hidden.has(one.name), title: `Show or hide ${one.name}`, onclick: () => toggle(one.name)},
          swatch(one.colour), one.label, readouts[i + 1])),
      ...kept.map(one => make('span', {className: 'kept'}, swatch(QUIET), one.label,
          make('button', {className: 'remove', 'aria-label': `Remove ${one.label}`, onclick: () => drop(one)}, '×'))));
}

const nearest = (values, wanted) =>
  values.reduce((best, value, i) => Math.abs(value - wanted) < Math.abs(values[best] - wanted) ? i : best, 0);

/** The legend gives the values under the pointer, or else at the mark. */
function readOut(plot) {
  const x = plot.cursor.left >= 0 ? plot.posToVal(plot.cursor.left, 'x') : marked;
  const at = x === null ? -1 : nearest(view.x, x);
  readouts[0].value = at < 0 ? '–' : brief(view.x[at], 5);
  live.forEach((one, i) => readouts[i + 1].value = at < 0 ? '–' : one.y[at].toFixed(2).replace('-', '−'));
}

/** Shades where a grating lobe propagates, and draws the mark. */
function annotate(plot) {
  const {ctx: pen, bbox: {left, top, width, height}} = plot;
  const across = x => Math.max(left, plot.valToPos(x, 'x', true));
  pen.save();
  if (across(view.lobe) < left + width) {
    pen.fillStyle = '#e5a11c17';
    pen.fillRect(across(view.lobe), top, left + width - across(view.lobe), height);
    Object.assign(pen, {fillStyle: '#7a4d00', textAlign: 'right', textBaseline: 'bottom'});
    pen.fillText('grating lobes', left + width - 6 * devicePixelRatio, top + height - 4 * devicePixelRatio);
  }
  if (marked !== null && marked >= plot.scales.x.min && marked <= plot.scales.x.max) {
    pen.fillStyle = '#1b2333';
    pen.fillRect(across(marked), top, devicePixelRatio, height);
    pen.beginPath();
    pen.arc(across(marked) + devicePixelRatio / 2, top, 3.5 * devicePixelRatio, 0, 2 * Math.PI);
    pen.fill();
  }
  pen.restore();
  readOut(plot);
}

/** A click, which is no drag, picks the nearest sample of the nearest curve. */
function listen(plot) {
  let pressed = 0;
  plot.over.addEventListener('mousedown', event => pressed = event.clientX);
  plot.over.addEventListener('mouseup', event => {
    if (event.button !== 0 || event.detail > 1 || Math.abs(event.clientX - pressed) > 3) return;
    const box = plot.over.getBoundingClientRect();
    const at = nearest(view.x, plot.posToVal(event.clientX - box.left, 'x'));
    const shown = live.filter(one => !hidden.has(one.name));
    const curve = shown[nearest(shown.map(one => one.y[at]), plot.posToVal(event.clientY - box.top, 'y'))];
    if (!curve) return;
    mark(view.x[at]);
    picked({...view.wave(view.x[at]), wave: curve.wave});
  });
}

function create(curves, data) {
  const measure = MEASURES[choice.measure];
  const font = `12px ${getComputedStyle(holder).fontFamily}`;
  const axis = (label, more) => ({
    label, font, labelFont: font, stroke: QUIET, labelSize: 22, grid: {stroke: '#e9edf3', width: 1}, ticks: {show: false},
    values: (_, ticks) => ticks.map(tick => brief(tick, 8)), ...more,
  });
  const series = one => ({
    label: one.name, stroke: one.colour, show: !hidden.has(one.name), dash: one.dash, width: one.dash ? 1.5 : 2,
    ...(one.dots ? {paths: () => null} : {}),
    points: {show: Boolean(one.dots) || one.x.length < 3, size: one.dots ? 4 : 7, width: 1, space: 0},
  });
  holder.plot?.destroy();
  holder.plot = new uPlot({
    width: holder.clientWidth, height: holder.clientHeight, padding: [12, 20, 4, 8], legend: {show: false}, pxAlign: false,
    cursor: {y: false, drag: {dist: 4}},
    scales: {x: {time: false}, y: {range: (_, low, high) => measure.range(low ?? -1, high ?? 0)}},
    axes: [axis(view.axis, {size: 26}), axis(measure.label, {size: 42, splits: measure.splits})],
    series: [{}, ...curves.map(series)],
    hooks: {draw: [annotate], setCursor: [readOut], ready: [listen]},
  }, data, holder);
}

function draw() {
  if (!solution) return;
  const all = views(solution, sketch.frequency);
  drawControls(all);
  view = all[choice.view];
  live = curvesOf(solution);
  drawLegend();
  const curves = [...kept.flatMap(one => one.curves()), ...live];
  const data = curves.length ? uPlot.join(curves.map(one => [one.x, one.y])) : [view.x];
  const wanted = JSON.stringify([choice.measure, view.axis, data[0][0], data[0].at(-1), [...hidden],
    curves.map(one => [one.name, one.dash, one.dots, one.x.length < 3])]);
  if (wanted === layout) {
    // New values alone keep the zoom.
    const {min, max} = holder.plot.scales.x;
    holder.plot.setData(data, false);
    holder.plot.setScale('x', {min, max});
  } else {
    layout = wanted;
    create(curves, data);
  }
}

byId('pin').onclick = pin;
new ResizeObserver(() => {
  if (holder.clientWidth > 0) holder.plot?.setSize({width: holder.clientWidth, height: holder.clientHeight});
}).observe(holder);
