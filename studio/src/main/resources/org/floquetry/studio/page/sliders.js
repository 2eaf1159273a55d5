// A slider for each parameter that is a number. One that is an expression shows its value.
import {brief, byId, make, paragraph} from './dom.js';
import {NUMBER, setParameter} from './editor.js';

const LITERAL = new RegExp(`^(${NUMBER})\\s*([\\p{L}°]*)$`, 'u');

/** A slider has at least this many steps. */
const STEPS = 200;

/** By name and unit, the element of each parameter and how to update it. */
let rows = new Map();

const tidy = value => Number(value.toPrecision(12));

function slider(name, unit, start, studied) {
  const [from, to] = studied ?? (start === 0 ? [-1, 1] : [tidy(start - Math.abs(start) / 2), tidy(start + Math.abs(start) / 2)]);
  const number = (className, value, label) => make('input', {type: 'number', step: 'any', className, value, 'aria-label': label});
  const low = number('end', from, `Lowest ${name}`);
  const high = number('end', to, `Highest ${name}`);
  const box = number('value', start, `Value of ${name}`);
  const range = make('input', {type: 'range', step: 'any', id: `slider-${name}`});

  const show = value => {
    if (!(low.valueAsNumber <= value)) low.value = value;
    if (!(high.valueAsNumber >= value)) high.value = value;
    Object.assign(range, {min: low.value, max: high.value, value});
    if (box.valueAsNumber !== value) box.value = value;
  };
  range.oninput = () => {
    range.focus();
    const step = 10 ** Math.floor(Math.log10((range.max - range.min) / STEPS));
    box.value = tidy(Math.round(range.valueAsNumber / step) * step);
    setParameter(name, box.valueAsNumber);
  };
  box.oninput = () => Number.isFinite(box.valueAsNumber) && setParameter(name, box.valueAsNumber);
  low.onchange = high.onchange = () => show(range.valueAsNumber);
  const label = make('label', {htmlFor: range.id}, name, make('span', {}, unit && ` (${unit})`));
  return {element: make('div', {className: 'slider'}, label, low, range, high, box), show};
}

function derived(name, expression) {
  const result = make('span');
  return {
    element: make('div', {className: 'slider'}, make('label', {}, name, result)),
    show: value => result.textContent = ` = ${expression} = ${brief(value)}`,
  };
}

/** Shows the parameters of the text in the editor. Sliders that stay keep their ends. */
export function showParameters(parameters) {
  const before = rows;
  rows = new Map(parameters.map(({name, text, measure, value, from, to}) => {
    const [, digits, unit] = LITERAL.exec(text.trim()) ?? [];
    const key = JSON.stringify([name, digits ? [unit || measure] : text]);
    const studied = from === undefined || unit ? undefined : [from, to];
    const row = before.get(key) ?? (digits ? slider(name, unit || measure, Number(digits), studied) : derived(name, text));
    row.show(digits ? Number(digits) : value);
    return [key, row];
  }));
  if (rows.size === 0) {
    byId('sliders').replaceChildren(paragraph('quiet', 'For a slider, name a number under parameters, as in parameters: {gap: 2}, and use that name in the stack.'));
  } else if ([...rows.keys()].join() !== [...before.keys()].join()) {
    byId('sliders').replaceChildren(...[...rows.values()].map(row => row.element));
  }
}

export function clearParameters() {
  rows = new Map();
  byId('sliders').replaceChildren();
}
