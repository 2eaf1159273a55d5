// A dropped file is inspected, and then added as a screen or laid over the curves.
import {angles, overlay} from './chart.js';
import {ask, make, paragraph, segments, toast} from './dom.js';
import {plan} from './drawing.js';
import * as editor from './editor.js';
import {design, source} from './live.js';
import {call} from './server.js';

/** The server's limit. A browser hides the answer to a request that it could not finish. */
const MOST_BYTES = 250 * 2 ** 20;

/** The thickness of the layer that parts a new screen from the stack, as a share of the period. */
const SPACER = 0.2;

/** What the dialog offers for each kind of file. */
const KINDS = {
  map: {caption: 'Use it as', roles: ['aperture', 'patch'], hint: 'Keys of the map, such as z: 0, frequencies: [20]', action: 'Add as a screen'},
  drawing: {caption: 'Use it as', roles: ['patch', 'aperture'], hint: 'Its layer, if it has several', action: 'Add as a screen'},
  curves: {caption: 'Polarisation', roles: ['as it says', 'TE', 'TM'], hint: '', action: 'Lay over the curves'},
};

function preview({kind, content}, role) {
  if (!content || kind === 'curves') return '';
  if (kind === 'map') return make('img', {alt: 'The field of the map', src: `data:image/svg+xml,${encodeURIComponent(content)}`});
  const sketch = JSON.parse(content);
  return plan(sketch, {...sketch.items[0], kind: role}, 360, false);
}

function report(found, role) {
  const facts = found.facts.flatMap(fact => {
    const [, name, value] = /^([^:]{1,24}): (.*)$/s.exec(fact) ?? [];
    return name ? [make('dt', {}, name), make('dd', {}, value)] : [make('dd', {className: 'whole'}, fact)];
  });
  return [make('div', {className: 'inspection'}, preview(found, role), make('dl', {}, ...facts)),
    ...found.warnings.map(warning => paragraph(found.content ? 'warning' : 'refusal', warning))];
}

async function addScreen(file, kind, role, keys) {
  const name = JSON.stringify((await call('keep', {name: design.name, file: file.name}, {file})).file);
  const more = kind === 'map' ? keys : `layer: ${JSON.stringify(keys)}`;
  const items = [`${role}: {${kind === 'map' ? 'map' : 'dxf'}: ${keys ? `{file: ${name}, ${more}}` : name}}`];
  const first = design.sketch?.items[0];
  if (first && first.kind !== 'layer') items.push(`layer: {thickness: ${Number((SPACER * design.sketch.half).toPrecision(2))}}`);
  editor.addItems(items);
  toast(`Copied ${name} beside the stack file, and put it at the front`);
}

export async function take(file) {
  if (file.size > MOST_BYTES) throw new Error(`${file.name} is too large to drop. Copy it into the folder, and name it under 'map'.`);
  const keys = make('input', {type: 'search', spellcheck: false});
  const inspect = as => call('inspect', {...source(), ...angles(), file: file.name, as, keys: keys.value.trim()}, {file});
  const notice = toast(`Reading ${file.name}…`);
  let found = await inspect('').finally(() => notice.remove());
  const {roles, caption, hint, action} = KINDS[found.kind];
  let role = found.facts.some(fact => fact.includes('serve as a patch')) ? 'patch' : roles[0];
  const [choices, body] = [make('div', {className: 'segments'}), make('div', {}, ...report(found, role))];
  let pending = null;
  const choose = async chosen => {
    role = chosen;
    segments(choices, roles, role, choose);
    const own = pending = inspect(role).catch(fault => ({...found, facts: [], content: '', warnings: [fault.message]}));
    const answer = await own;
    if (pending === own) body.replaceChildren(...report(found = answer, role));
  };
  Object.assign(keys, {hidden: !hint, placeholder: hint, ariaLabel: hint, onchange: () => choose(role)});
  const options = make('div', {className: 'options'}, caption, segments(choices, roles, role, choose), keys);
  if (!await ask(file.name, [options, body], [action])) return;
  await pending;
  if (found.kind !== 'curves') await addScreen(file, found.kind, role, keys.value.trim());
  else if (found.content) overlay(file.name, found.content);
  else throw new Error(found.warnings.join(' '));
}
