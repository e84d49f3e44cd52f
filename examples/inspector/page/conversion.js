import { byId, element, isRevealed, onReveal, say, setOptions } from './dom.js';

const PARTS = { private: 'Private key', public: 'Public key only', parameters: 'Parameters only' };
const FORMATS = { pem: 'PEM', der: 'DER', jwk: 'JWK', openssh: 'OpenSSH', text: 'Text' };
const STRUCTURES = {
  pkcs8: 'PKCS#8',
  spki: 'SPKI',
  sec1: 'SEC 1',
  pkcs1: 'PKCS#1',
  traditional: 'Traditional',
  parameters: 'Parameters',
};
const ENCRYPTIONS = {
  None: {},
  'AES-256': { cipher: 'AES-256-CBC' },
  'AES-256, scrypt': { cipher: 'AES-256-CBC', kdf: 'SCRYPT' },
};
const EXTENSIONS = { pem: 'pem', der: 'der', jwk: 'jwk', openssh: 'key', text: 'txt' };

const [part, format, structure, point, encryption] = ['part', 'format', 'structure', 'point', 'encryption'].map(byId);
const [form, passphrase, output, status] = ['conversion', 'new-passphrase', 'output', 'convert-status'].map(byId);

/** Gives the function that offers a key's forms. */
export function startConversion(keys) {
  let report;
  let result;
  let turn = 0;

  function showResult() {
    const isHidden = result?.isSecret && !isRevealed();
    output.textContent = result && !isHidden ? result.text : '';
    output.dataset.placeholder = isHidden ? 'Hidden. Copy it, download it, or tick “Show private values”.' : '';
    byId('copy').disabled = byId('download').disabled = !result;
  }

  // What is shown, copied and downloaded must never be older than the choices on the screen.
  function discard() {
    result = undefined;
    showResult();
    return ++turn;
  }

  async function update(isSubmitted) {
    const mine = discard();
    const choice = readChoice(report);
    if (choice.cipher && !canEncrypt(choice))
      return say(status, 'This form cannot take that encryption. PKCS#8 can.', 'bad');
    if (choice.cipher && !(isSubmitted && choice.passphrase)) {
      return say(status, 'Enter a new passphrase, and press Encrypt.');
    }
    say(status, choice.cipher ? 'Encrypting…' : 'Converting…');
    try {
      const converted = await keys.run('convert', choice);
      if (mine !== turn) return;
      const extension = choice.format === 'openssh' && choice.part === 'public' ? 'pub' : EXTENSIONS[choice.format];
      const name = `${report.type.toLowerCase()}-${choice.part}.${extension}`;
      result = { ...converted, name, isSecret: choice.part === 'private' && !choice.cipher };
      showResult();
      say(status, ...noteOn(choice));
    } catch ({ message }) {
      if (mine === turn) say(status, message, 'bad');
    }
  }

  setOptions(encryption, Object.keys(ENCRYPTIONS));
  onReveal(showResult);
  form.addEventListener('input', () => update(false));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    update(true);
  });
  byId('copy').addEventListener('click', () =>
    navigator.clipboard.writeText(result.text).then(
      () => say(status, 'Copied.', 'good'),
      () => say(status, 'The browser did not allow copying. Download it instead.', 'bad'),
    ),
  );
  byId('download').addEventListener('click', () => download(result));

  return (next) => {
    report = next;
    form.hidden = !report;
    discard();
    form.reset();
    part.replaceChildren();
    byId('comment').value = report?.name ?? '';
    if (report) update(false);
  };
}

/** Narrows each list to what the lists before it allow, and reads them. */
function readChoice({ forms, pointForms }) {
  let possible = forms;
  for (const [select, labels] of [
    [part, PARTS],
    [format, FORMATS],
    [structure, STRUCTURES],
  ]) {
    setOptions(
      select,
      possible.map((each) => each[select.id]),
      labels,
    );
    possible = possible.filter((each) => each[select.id] === select.value);
  }
  setOptions(point, ['', ...pointForms], { '': 'As it came' });
  offer(structure, structure.value !== '');
  const hasPoint = offer(point, pointForms.length > 0 && !['jwk', 'openssh'].includes(format.value));
  const isSsh = offer(byId('comment'), format.value === 'openssh');
  // It stays on offer in formats that cannot be encrypted, which then fail: a key must not fall back to the clear.
  const { cipher, kdf } = offer(encryption, part.value === 'private') ? ENCRYPTIONS[encryption.value] : {};
  byId('lock').hidden = !cipher;
  return {
    ...possible[0],
    point: hasPoint ? point.value : '',
    comment: isSsh ? byId('comment').value : '',
    // OpenSSH's own choice, which every reader of the format has.
    cipher: cipher && isSsh ? 'AES-256-CTR' : cipher,
    kdf,
    passphrase: cipher && passphrase.value,
  };
}

function offer(select, applies) {
  select.parentElement.hidden = !applies;
  return applies;
}

function canEncrypt({ format, structure, kdf }) {
  return structure === 'pkcs8' || (['pem', 'openssh'].includes(format) && !kdf);
}

function noteOn({ part, format, structure, cipher }) {
  const shown = format === 'der' ? ' Shown and copied as hex.' : '';
  if (part !== 'private') return [`Holds nothing private.${shown}`];
  if (!cipher) return [`Holds the private key, not encrypted.${shown}`, 'warn'];
  if (structure === 'pkcs8' || format === 'openssh') return [`Encrypted.${shown}`, 'good'];
  return ['Encrypted, but this structure makes guessing the passphrase cheap. Prefer PKCS#8.', 'warn'];
}

function download({ content, name }) {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  element('a', { href, download: name }).click();
  URL.revokeObjectURL(href);
}
