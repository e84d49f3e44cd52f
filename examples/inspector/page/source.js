import { byId, isRevealed, onReveal, say, setOptions } from './dom.js';

const SAMPLES = {
  'EC P-256': ['EC', { group: 'P-256' }],
  'EC P-384': ['EC', { group: 'P-384' }],
  'EC secp256k1': ['EC', { group: 'secp256k1' }],
  'EC B-283': ['EC', { group: 'B-283' }],
  Ed25519: ['ED25519'],
  X25519: ['X25519'],
  'RSA 2048': ['RSA', { bits: 2048 }],
  'DH ffdhe2048': ['DH', { group: 'ffdhe2048' }],
  'ML-KEM-768': ['ML-KEM-768'],
};

// evpkit's limit, applied before a file is read into memory.
const MOST_BYTES = 4 * 1024 * 1024;

/** Takes a key from the text box, a file or the generator. `show` gets its report, or nothing while there is none. */
export function startSource(keys, show) {
  const [text, status, unlock, passphrase] = ['text', 'source-status', 'unlock', 'passphrase'].map(byId);
  const which = byId('which');
  let file;
  let isPrivate = false;
  let turn = 0;

  const mask = () => text.classList.toggle('masked', isPrivate && !file && !isRevealed());

  function drop(message = '') {
    turn++;
    keys.cancel();
    show(undefined);
    which.parentElement.hidden = true;
    say(status, message);
  }

  function use(source, isSecret = false) {
    file = source instanceof File ? source : undefined;
    if (text.value !== source) text.value = file ? '' : source;
    byId('file-name').hidden = !file;
    byId('file-name').textContent = file ? `File: ${file.name}` : '';
    unlock.hidden = true;
    passphrase.value = '';
    isPrivate = isSecret || /PRIVATE KEY|PuTTY-User-Key-File/.test(text.value);
    mask();
    if (file || text.value.trim()) return read();
    drop();
  }

  async function read(secret) {
    drop('Reading…');
    const mine = turn;
    try {
      if (file?.size > MOST_BYTES) throw new Error('This file is over 4 MiB, so it is no key file');
      const input = file ? await file.arrayBuffer() : text.value;
      if (mine !== turn) return;
      const report = await keys.run('read', input, secret);
      if (unlock.contains(document.activeElement)) text.focus();
      unlock.hidden = true;
      passphrase.value = '';
      isPrivate = report.choices.some(({ part }) => part === 'private');
      mask();
      say(status, '');
      offerChoices(report);
      show(report);
    } catch (error) {
      if (mine === turn) explain(error);
    }
  }

  function offerChoices({ choices, index }) {
    const labels = choices.map(({ type, part, name }, at) => `${at + 1}. ${type} ${part}${name ? ` · ${name}` : ''}`);
    setOptions(which, labels.keys(), labels);
    which.value = index;
    which.parentElement.hidden = choices.length < 2;
  }

  async function pick() {
    const mine = ++turn;
    show(undefined);
    const report = await keys.run('pick', Number(which.value)).catch(explain);
    if (mine === turn) show(report);
  }

  function explain({ code, message }) {
    if (code === 'ERR_PASSPHRASE_REQUIRED') say(status, 'This key is encrypted. Enter its passphrase.', 'warn');
    else say(status, message, 'bad');
    if (code !== 'ERR_PASSPHRASE_REQUIRED' && code !== 'ERR_BAD_PASSPHRASE') return;
    unlock.hidden = false;
    passphrase.focus();
    passphrase.select();
  }

  setOptions(byId('sample'), Object.keys(SAMPLES));
  onReveal(mask);
  which.addEventListener('change', pick);
  // A private key stays masked while it is edited.
  text.addEventListener('input', () => use(text.value, isPrivate && text.value !== ''));
  unlock.addEventListener('submit', (event) => {
    event.preventDefault();
    read(passphrase.value);
  });
  byId('generate').addEventListener('click', () => {
    use('');
    say(status, 'Generating…');
    keys.run('generate', ...SAMPLES[byId('sample').value]).then(use, explain);
  });
  byId('clear').addEventListener('click', () => {
    use('');
    keys.end();
    text.focus();
  });
  acceptFiles(use);
}

function acceptFiles(take) {
  const picker = byId('file');
  byId('open').addEventListener('click', () => picker.click());
  picker.addEventListener('change', () => {
    if (picker.files.length > 0) take(picker.files[0]);
    picker.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes('Files')) return;
      // Left alone, the browser would open the file in place of the page.
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') take(event.dataTransfer.files[0]);
    });
  }
}
