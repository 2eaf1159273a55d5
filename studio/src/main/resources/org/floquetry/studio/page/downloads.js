// The menu of all that the commands can write of the design on show.
import {angles} from './chart.js';
import {byId, guarded, make, toast} from './dom.js';
import {design, source} from './live.js';
import {lane, post, read} from './server.js';

/** A title, the server's work, what it adds to the file's name, and the extensions. */
const OUTPUTS = [
  ['Response', 'run', '', ['csv', 'json', 's4p', 's2p', 's1p']],
  ['For ray solvers', 'run', '', ['tep', 'rttbl']],
  ['Plot and report', 'run', '', ['png', 'svg', 'html']],
  ['Diffraction orders', 'orders', '-orders', ['csv']],
  ['Loads, at 1 W', 'loads', '-loads', ['csv']],
  ['Fields', 'fields', '-fields', ['png', 'svg', 'csv']],
  ['Field on the cut', 'cut', '-cut', ['csv']],
  ['Outlines', 'outline', '-outline', ['dxf', 'svg']],
  ['Small circuit', 'circuit', '-circuit', ['cir', 'csv', 'json', 'png', 'svg']],
  ['Bloch modes', 'bloch', '-bloch', ['csv', 'png', 'svg']],
  ['Sweep', 'sweep', '-sweep', ['csv', 'png', 'svg', 'html']],
];

const OF_FIELDS = ['fields', 'cut'];

async function download(work, ending, extension) {
  byId('downloads').open = false;
  const stem = design.name.replace(/^.*\//, '').replace(/\.[^.]*$/, '') + ending;
  const each = work === 'fields' && extension === 'csv' ? '_{screen}'
    : /^s\dp$/.test(extension) && design.sketch?.angles > 1 ? '_{theta}_{phi}' : '';
  toast(`Writing ${stem}.${extension}…`);
  const response = await post('download', {
    ...source(), ...(OF_FIELDS.includes(work) ? design.pick : angles()),
    lane: `${lane} download`, work, file: `${stem}${each}.${extension}`,
  });
  const header = name => decodeURIComponent(response.headers.get(`Floquetry-${name}`));
  if (!response.headers.has('Floquetry-File')) return read(response);
  const link = make('a', {href: URL.createObjectURL(await response.blob()), download: header('File') || `${stem}.zip`});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  header('Warnings').split('\n').filter(Boolean).slice(0, 3).forEach(warning => toast(warning, 'warning'));
}

/** Why an output cannot be had, or ''. */
function obstacle(work) {
  if (OF_FIELDS.includes(work) && !design.pick) return 'Click a curve first, to pick a frequency';
  return work === 'sweep' && !design.sketch?.swept ? "The stack file has no 'sweep'" : '';
}

byId('downloads').ontoggle = () => byId('download-menu').replaceChildren(...OUTPUTS.map(([title, work, ending, extensions]) =>
  make('div', {title: obstacle(work)}, make('span', {}, title), ...extensions.map(extension =>
    make('button', {disabled: obstacle(work) !== '', onclick: guarded(() => download(work, ending, extension))}, `.${extension}`)))));

addEventListener('click', event => {
  if (!byId('downloads').contains(event.target)) byId('downloads').open = false;
});
