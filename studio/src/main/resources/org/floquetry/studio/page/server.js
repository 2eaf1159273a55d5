// Calls to the studio's server. A request is a line of JSON and then any file. An answer is lines of JSON.

/** Tells this page's solves from those of another tab, which they must not cancel. */
export const lane = crypto.randomUUID();

export async function post(name, values, {file = '', signal} = {}) {
  let response;
  try {
    response = await fetch(name, {method: 'POST', body: new Blob([JSON.stringify(values), '\n', file]), signal});
  } catch (fault) {
    throw signal?.aborted ? fault : new Error('The studio does not answer. If it was stopped, copy your text and start it again.');
  }
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** Passes each line of an answer on as it comes, and gives the last. A refusal is thrown. */
export async function read(response, onLine = () => {}) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  let last = {};
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop();
    for (const line of lines) {
      last = JSON.parse(line);
      onLine(last);
    }
  }
  if (last.error) throw new Error(last.error);
  return last;
}

export const call = async (name, values = {}, options = {}) => read(await post(name, values, options), options.onLine);
