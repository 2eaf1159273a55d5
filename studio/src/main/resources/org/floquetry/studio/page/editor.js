// The stack file in its editor. The text is the whole state of a design: sliders and drops edit it.
import {byId} from './dom.js';

export const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;

const editor = ace.edit('editor', {
  useWorker: false, mode: 'ace/mode/yaml', tabSize: 2, wrap: true, showPrintMargin: false,
  showFoldWidgets: false, displayIndentGuides: false, fontSize: 12, enableKeyboardAccessibility: true,
});
const session = editor.session;
new ResizeObserver(() => editor.resize()).observe(byId('editor'));
let marker = null;

export const text = () => session.getValue();
export const load = content => session.setValue(content);
export const onChange = listener => session.on('change', listener);

export function goTo(line) {
  editor.gotoLine(line, 0, true);
  editor.focus();
}

/** The line that a message or a place names, or 0. */
export const lineOf = message => Number(/, line (\d+)/.exec(message)?.[1] ?? 0);

/** Shows a refusal under the text, and marks its line. An empty one clears both. */
export function showError(message) {
  const line = Math.min(lineOf(message), session.getLength());
  if (marker !== null) session.removeMarker(marker);
  marker = line ? session.addMarker(new ace.Range(line - 1, 0, line - 1, Infinity), 'faulty', 'fullLine') : null;
  session.setAnnotations(line ? [{row: line - 1, text: message, type: 'error'}] : []);
  Object.assign(byId('error'), {hidden: !message, textContent: message, onclick: () => line && goTo(line)});
  if (line && !editor.isFocused() && !editor.isRowFullyVisible(line - 1)) editor.scrollToLine(line - 1, true);
}

/** The text with its comments blanked, and the index behind the colon of its first key of a name. */
function findKey(name) {
  const code = text().replace(/(?<=^|\s)#.*/gm, comment => ' '.repeat(comment.length));
  const key = new RegExp(`^["']?${name}["']?\\s*:`, 'im').exec(code) ?? new RegExp(`\\b${name}["']?\\s*:`, 'i').exec(code);
  return [code, key ? key.index + key[0].length : code.length];
}

function replace(from, to, content) {
  const [start, end] = [from, to].map(index => session.doc.indexToPosition(index));
  session.replace(ace.Range.fromPoints(start, end), content);
}

/** The parameter whose slider made the last change, if one did. */
let lastMoved = '';
onChange(() => lastMoved = '');

/** Rewrites the number of a parameter, and leaves its unit. A run of such moves is one step to undo. */
export function setParameter(name, value) {
  if (lastMoved === name) session.getUndoManager().undo(session, true);
  const [code, start] = findKey('parameters');
  const found = new RegExp(`(?<![\\p{L}\\d_])${name}["']?\\s*:\\s*(?:&\\S+\\s+)?["']?(${NUMBER})`, 'u').exec(code.slice(start));
  if (found && found[1] !== String(value)) {
    const end = start + found.index + found[0].length;
    session.markUndoGroup();
    replace(end - found[1].length, end, String(value));
    lastMoved = name;
  }
}

/** Puts items, given as JSON-like YAML, at the front of the stack. */
export function addItems(items) {
  const [code, start] = findKey('stack');
  const list = /^\s*?(?:&\S+)?\s*?([ \t]*)([-[])/.exec(code.slice(start));
  if (!list) throw new Error(`The file has no list under 'stack'. Write one that starts with: - ${items[0]}`);
  const end = start + list[0].length;
  if (list[2] === '[') replace(end, end, items.map(item => `{${item}}, `).join(''));
  else replace(end - 1, end - 1, items.map(item => `- ${item}\n${list[1]}`).join(''));
  goTo(session.doc.indexToPosition(end).row + 1);
}
