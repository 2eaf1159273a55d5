// Keeps the drawing, the curves and the fields in step with the text.
import {mark, onPick, resetChart, showSolution} from './chart.js';
import {byId, make, paragraph} from './dom.js';
import {showSketch} from './drawing.js';
import * as editor from './editor.js';
import {awaitFields, clearFields, showFieldError, showFields} from './fields.js';
import {call, lane} from './server.js';
import {clearParameters, showParameters} from './sliders.js';

/** Milliseconds of rest after a key, before the text is solved. A slider does not wait. */
const TYPING = 300;

/**
 * A solve that is likely to end within this many milliseconds may do so, so that the curve follows a
 * drag. Any other is cancelled by the next change, though not before HASTE, which spaces the requests.
 */
const PATIENCE = 400;
const HASTE = 80;

/** The fields wait for the sliders to rest this long. */
const SETTLING = 250;

/** The design on show: its file's name, the studio's folder, its last sketch, and the wave of its fields. */
export const design = {name: '', folder: '', sketch: null, pick: null};

/** The solve under way, and the request for fields. */
let flight = null;
let fieldsRequest = null;
let lastDuration = 0;
let timer = 0;
let stale = false;

export const source = () => ({name: design.name, text: editor.text(), lane});

/** A message without the studio's folder in its paths. */
const local = message => message.replaceAll(design.folder, '');

function setState(state, words, share = 0) {
  document.body.dataset.state = state;
  byId('status').textContent = words;
  byId('progress').style.width = `${100 * share}%`;
}

function later(action, delay) {
  clearTimeout(timer);
  timer = setTimeout(action, delay);
}

function showFindings(solution, summary) {
  const error = solution.estimated_error;
  const notes = solution.notes.filter(note => !note.startsWith('Estimated error in S'));
  byId('trust').replaceChildren(
      make('b', {}, error === undefined ? 'No error is estimated.' : `Estimated error in S: ${error}.`),
      ...solution.warnings.map(warning => paragraph('warning', local(warning))),
      ` ${local(notes.join(' '))}`);
  byId('summary').replaceChildren(...summary.map(line => paragraph(/^ {2}\S+$/.test(line) ? 'entry' : '', line.trim())));
}

async function solve() {
  clearTimeout(timer);
  flight?.controller.abort();
  fieldsRequest?.abort();
  const own = flight = {controller: new AbortController(), started: performance.now()};
  stale = false;
  const onLine = line => {
    if (flight !== own) return;
    if (line.sketch) {
      design.sketch = own.sketch = line.sketch;
      document.title = `${line.sketch.title} · Floquetry Studio`;
      showSketch(line.sketch);
      if (!stale) showParameters(line.sketch.parameters);
    }
    if (line.progress) setState('solving', 'Solving…', line.progress);
  };
  let answer;
  try {
    answer = await call('solve', source(), {signal: own.controller.signal, onLine});
  } catch (fault) {
    answer = {error: fault.message};
  }
  if (flight !== own) return;
  flight = null;
  if (answer.solution) {
    lastDuration = performance.now() - own.started;
    showSolution(answer.solution, own.sketch);
    showFindings(answer.solution, answer.summary);
  }
  if (answer.cancelled || stale) {
    if (answer.cancelled || own.urgent) solve();
    return;
  }
  editor.showError(answer.solution ? '' : local(answer.error ?? 'The answer was cut short. Edit the text to solve again.'));
  if (!answer.solution) return setState('error', 'Not solved');
  setState('solved', `Solved in ${lastDuration < 1000 ? `${Math.round(lastDuration)} ms` : `${(lastDuration / 1000).toFixed(1)} s`}`);
  if (design.pick) later(solveFields, SETTLING);
}

async function solveFields() {
  fieldsRequest?.abort();
  if (!design.pick) return;
  const own = fieldsRequest = new AbortController();
  awaitFields();
  try {
    const {fields} = await call('fields', {...source(), ...design.pick}, {signal: own.signal});
    if (own.signal.aborted) return;
    if (fields) showFields(fields);
    else solveFields();
  } catch (fault) {
    if (!own.signal.aborted) showFieldError(local(fault.message));
  }
}

function changed() {
  if (!design.name) return;
  stale = true;
  if (design.pick) byId('fields').setAttribute('aria-busy', true);
  setState('solving', 'Solving…');
  if (byId('editor').contains(document.activeElement)) {
    later(solve, TYPING);
  } else if (flight) {
    flight.urgent = true;
    later(solve, flight.started + (lastDuration < PATIENCE ? PATIENCE : HASTE) - performance.now());
  } else {
    // One edit reaches the listener as a removal and an insertion.
    later(solve, 0);
  }
}

function closeFields() {
  design.pick = null;
  fieldsRequest?.abort();
  mark(null);
  clearFields();
}

/** Shows another design, and perhaps picks the measure and the wave of its plot. */
export function begin(name, text, plot) {
  Object.assign(design, {name, sketch: null});
  resetChart(plot);
  closeFields();
  clearParameters();
  showSketch(null);
  editor.showError('');
  ['trust', 'summary'].forEach(id => byId(id).replaceChildren());
  editor.load(text);
  setState('solving', 'Solving…');
  return solve();
}

editor.onChange(changed);
byId('close-fields').onclick = closeFields;
onPick(pick => {
  design.pick = pick;
  if (document.body.dataset.state === 'solved') solveFields();
});
