// Elements, dialogs and messages. Text always enters the page as text, never as markup.

export const byId = id => document.getElementById(id);

/** A new element. A property with a dash in its name is set as an attribute. */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(properties)) {
    if (name.includes('-')) element.setAttribute(name, value);
    else element[name] = value;
  }
  element.append(...children);
  return element;
}

export const paragraph = (className, text) => make('p', {className}, text);

/** A number with at most this many significant digits. */
export const brief = (value, digits = 4) => String(Number(value.toPrecision(digits))).replace('-', '−');

/** Fills a group with a button for each name, of which one is pressed. */
export function segments(group, names, chosen, choose) {
  const key = JSON.stringify(names);
  if (group.dataset.names !== key) {
    group.dataset.names = key;
    group.replaceChildren(...names.map(name => make('button', {type: 'button'}, name)));
  }
  names.forEach((name, i) => {
    group.children[i].setAttribute('aria-pressed', name === chosen);
    group.children[i].onclick = () => choose(name);
  });
  return group;
}

/** A canvas and its context, to draw on in CSS pixels. */
export function surface(width, height) {
  const ratio = Math.max(2, devicePixelRatio);
  const canvas = make('canvas', {width: ratio * width, height: ratio * height});
  const pen = canvas.getContext('2d');
  pen.scale(ratio, ratio);
  pen.font = `11px ${getComputedStyle(document.body).fontFamily}`;
  return [canvas, pen];
}

/** A path through lists of x and y in turn. */
export function path(lines, closed) {
  const result = new Path2D();
  for (const line of lines) {
    result.moveTo(line[0], line[1]);
    for (let at = 2; at < line.length; at += 2) result.lineTo(line[at], line[at + 1]);
    if (closed) result.closePath();
  }
  return result;
}

/** Shows a message for a while. Its kind is plain, warning or refusal. */
export function toast(text, kind = 'plain') {
  const message = make('p', {className: kind, onclick: () => message.remove()}, text);
  byId('toasts').append(message);
  setTimeout(() => message.remove(), kind === 'plain' ? 2500 : 12000);
  return message;
}

/** An action whose failure is shown to the user. */
export const guarded = action => async (...values) => {
  try {
    await action(...values);
  } catch (fault) {
    if (fault.name !== 'AbortError') toast(fault.message, 'refusal');
  }
};

/** Shows a dialog, and gives the chosen answer, or '' if it was cancelled. The last one is the main one. */
export function ask(title, content, answers) {
  const dialog = byId('dialog');
  return new Promise(resolve => {
    const end = answer => {
      dialog.close();
      resolve(answer);
    };
    const buttons = answers.map(answer => make('button', {onclick: () => end(answer)}, answer));
    buttons.at(-1)?.classList.add('primary');
    dialog.replaceChildren(make('h2', {}, title), ...content,
        make('footer', {}, make('button', {onclick: () => end('')}, answers.length ? 'Cancel' : 'Close'), ...buttons));
    dialog.oncancel = () => resolve('');
    dialog.onkeydown = event => {
      if (event.key === 'Enter' && event.target.matches('input:not([type=search])')) {
        event.preventDefault();
        end(answers.at(-1));
      }
    };
    dialog.showModal();
  });
}
