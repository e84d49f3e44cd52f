import { byId, definition, element, say, setOptions } from './dom.js';

const PROVIDERS = ['default', 'fips', 'webcrypto', 'legacy'];
const OPERATIONS = ['signature', 'keymgmt', 'keyexch', 'kem', 'asymCipher', 'digest', 'mac', 'cipher', 'kdf', 'rand'];

/** Keeps the explanation in step with the request. The worker answers in order, so the last answer is the newest. */
export function startQueries(background) {
  const [form, operation, algorithm, query, verdict] = ['request', 'operation', 'algorithm', 'query', 'verdict'].map(
    byId,
  );
  const boxes = PROVIDERS.map((value) => element('input', { type: 'checkbox', checked: true, value }));
  const loaded = () => boxes.filter(({ checked }) => checked).map(({ value }) => value);

  async function update(changed) {
    try {
      const names = await background.run('algorithms', loaded(), operation.value);
      setOptions(byId('algorithms'), names);
      if (changed === operation && !names.includes(algorithm.value)) algorithm.value = names[0] ?? '';
      show(await background.run('explain', loaded(), operation.value, algorithm.value.trim(), query.value));
    } catch ({ message }) {
      say(verdict, message, 'bad');
      byId('candidates').replaceChildren();
    }
  }

  function show({ chosen, reasons }) {
    if (chosen) say(verdict, `The query picks ${chosen}`, 'good');
    else say(verdict, 'No provider can serve this', 'bad');
    const row = ({ provider, reason }) =>
      provider === chosen ? definition(`${provider} ✓`, [reason], 'good') : definition(provider, [reason]);
    byId('candidates').replaceChildren(...reasons.map(row));
  }

  byId('loaded').append(...boxes.map((box) => element('label', { className: 'choice' }, box, box.value)));
  setOptions(operation, OPERATIONS);
  form.addEventListener('input', ({ target }) => update(target));
  update();
}
