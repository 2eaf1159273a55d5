// Starts the page, and joins its buttons to their work.
import {byId, guarded, make, paragraph} from './dom.js';
import './downloads.js';
import {isScreen, plan} from './drawing.js';
import {take} from './drops.js';
import {mayLeave, open, save, saveAs, show} from './files.js';
import {design} from './live.js';
import {call} from './server.js';

const openExample = async ({name, measure, wave}) => show(name, await call('example', {name}), {measure, wave});
const instead = action => guarded(async () => await mayLeave() && action());
let examples = [];

async function showStart() {
  const start = await call('start');
  byId('folder').textContent = `in ${start.folder}`;
  byId('program').textContent = start.program;
  byId('files').replaceChildren(...start.files.map(name => make('button', {title: name, onclick: instead(() => open(name))}, name)));
  if (start.files.length === 0) byId('files').append(paragraph('quiet', 'There are none yet. Open an example, and save it.'));
  byId('examples').replaceChildren(...examples.map(example => make('button', {onclick: instead(() => openExample(example))},
      make('canvas'), make('b', {}, example.title), make('span', {}, example.about))));
  document.body.dataset.view = 'start';
  const covers = await call('covers');
  examples.forEach(({name}, i) =>
    byId('examples').children[i].firstChild.replaceWith(plan(covers[name], covers[name].items.find(isScreen), 270, false)));
}

/** A stack file opens as an unsaved copy. Any other file joins the design, or else a new one. */
async function receive(file) {
  if (/\.(ya?ml|json)$/i.test(file.name)) {
    if (await mayLeave()) await show(file.name, {text: await file.text(), version: ''});
    return;
  }
  if (!design.name) await openExample(examples[0]);
  document.body.dataset.view = 'design';
  await take(file);
}

const hasFiles = event => event.dataTransfer.types.includes('Files');

// These listen before the editor does, which would take a drop as text.
addEventListener('dragover', event => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  event.stopPropagation();
  byId('drop-hint').hidden = false;
}, true);
addEventListener('dragleave', event => byId('drop-hint').hidden ||= !event.relatedTarget, true);
addEventListener('drop', guarded(async event => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  event.stopPropagation();
  byId('drop-hint').hidden = true;
  if (byId('dialog').open) return;
  for (const file of [...event.dataTransfer.files]) await receive(file);
}), true);

addEventListener('keydown', guarded(async event => {
  if ((event.ctrlKey || event.metaKey) && event.key === 's' && design.name) {
    event.preventDefault();
    if (!byId('dialog').open) await save();
  }
}), true);

byId('home').onclick = guarded(showStart);
byId('file').onclick = () => document.body.dataset.view = 'design';
byId('save').onclick = guarded(save);
byId('save-as').onclick = guarded(() => saveAs());
byId('add').onclick = () => byId('chooser').click();
byId('chooser').onchange = guarded(async ({target}) => {
  const [file] = target.files;
  target.value = '';
  if (file) await receive(file);
});

guarded(async () => {
  const start = await call('start');
  design.folder = start.folder;
  examples = start.examples;
  const name = decodeURIComponent(location.hash.slice(1)) || start.first;
  if (name) await guarded(open)(name);
  if (!design.name) await showStart();
})();
