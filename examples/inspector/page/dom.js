export const byId = (id) => document.getElementById(id);

/** A new element. A string among its children becomes text, never markup. */
export function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** A row of a definition list. */
export function definition(term, details, className = '') {
  return element('div', { className }, element('dt', {}, term), element('dd', {}, ...details));
}

/** Sets a status line. The tone is `good`, `warn`, `bad` or none. */
export function say(status, text, tone) {
  status.textContent = text;
  for (const each of ['good', 'warn', 'bad']) status.classList.toggle(each, each === tone);
}

/** Gives a list these values, and keeps the choice if it is still among them. */
export function setOptions(select, values, labels = {}) {
  const { value } = select;
  const options = [...new Set(values)].map((each) => new Option(labels[each] ?? each, each, false, each === value));
  select.replaceChildren(...options);
}

export const isRevealed = () => byId('reveal').checked;
export const onReveal = (listener) => byId('reveal').addEventListener('change', listener);
