// Opening and saving the stack file.
import {ask, byId, make, paragraph, toast} from './dom.js';
import * as editor from './editor.js';
import {begin, design, source} from './live.js';
import {call} from './server.js';

/** The text as it was opened or saved, and the version of the file on disk: '' if there is none. */
let saved = {text: '', version: ''};

const isEdited = () => design.name !== '' && editor.text() !== saved.text;

function showName() {
  byId('file').hidden = !design.name;
  byId('file-name').textContent = design.name;
  byId('unsaved').hidden = !isEdited() && saved.version !== '';
}

/** Whether the text may be replaced. */
export const mayLeave = async () => !isEdited() ||
  await ask('Discard your changes?', [paragraph('', `${design.name} has changes that are not saved.`)], ['Discard']) !== '';

/** Shows a text, and resolves once it is solved. */
export function show(name, {text, version}, plot) {
  document.body.dataset.view = 'design';
  // So that reloading the page opens the same file.
  history.replaceState(null, '', `#${version ? encodeURIComponent(name) : ''}`);
  const solved = begin(name, text, plot);
  saved = {text: editor.text(), version};
  showName();
  return solved;
}

export const open = async name => show(name, await call('open', {name}));

async function write(name, version) {
  const {text} = source();
  const answer = await call('save', {name, text, version});
  if (answer.conflict) return false;
  design.name = name;
  saved = {text, version: answer.version};
  history.replaceState(null, '', `#${encodeURIComponent(name)}`);
  showName();
  toast(`Saved ${name}`);
  return true;
}

export async function saveAs(reason = '') {
  const name = make('input', {value: design.name, 'aria-label': 'File name', spellcheck: false});
  const content = [paragraph(reason ? 'warning' : 'quiet', reason || `Under ${design.folder}`), make('p', {}, name)];
  if (!await ask('Save as', content, ['Save'])) return;
  if (!await write(name.value, name.value === design.name ? saved.version : '')) {
    await saveAs(`Another ${name.value} is there already, and was left as it is. Choose a new name.`);
  }
}

export async function save() {
  if (await write(design.name, saved.version)) return;
  if (!saved.version) return saveAs(`Another ${design.name} is there already, and was left as it is. Choose a new name.`);
  const answer = await ask('The file has changed on disk',
      [paragraph('', `Something else has changed or removed ${design.name} since you opened it. Nothing was overwritten.`)],
      ['Discard mine and reload', 'Save under another name']);
  if (answer.startsWith('Discard')) await open(design.name);
  else if (answer) await saveAs();
}

editor.onChange(showName);
addEventListener('beforeunload', event => isEdited() && event.preventDefault());
