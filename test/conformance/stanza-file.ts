import { readData } from '../support/outside.js';
import { unhex, utf8 } from '../support/values.js';

/** One case of an OpenSSL `evp_test` file. Its first line gives its kind and subject. */
export class Stanza {
  pem = '';
  readonly lines = [];

  constructor(readonly lineNumber) {}

  get kind() {
    return this.lines[0][0];
  }

  get subject() {
    return this.lines[0][1];
  }

  all(name) {
    return this.lines.filter(([key]) => key === name).map(([, value]) => value);
  }

  get(name) {
    return this.all(name)[0];
  }

  /** Values are hex, or text in quotes. */
  bytes(name, value = this.get(name) ?? '') {
    if (value.startsWith('"')) return utf8(value.slice(1, -1).replaceAll('\\n', '\n'));
    return unhex(value === 'NULL' ? '' : value);
  }
}

export function readStanzas(file) {
  const stanzas = [];
  let stanza;
  let inPem = false;
  readData('vectors/openssl-evp', file)
    .split(/\r?\n/)
    .forEach((text, index) => {
      const line = text.trim();
      if (inPem || line.startsWith('-----BEGIN')) {
        stanza.pem += `${line}\n`;
        inPem = !line.startsWith('-----END');
        if (!inPem) stanza = undefined;
      } else if (line === '') {
        stanza = undefined;
      } else if (!line.startsWith('#')) {
        const [, name, value] = /^([^=]*?)\s*(?:=\s*(.*))?$/.exec(line);
        if (name === 'Title') return;
        if (!stanza) stanzas.push((stanza = new Stanza(index + 1)));
        // The conditions may come before the line that names the kind.
        const isCondition = (key) => key === 'Availablein' || key === 'FIPSversion';
        const goesFirst = !isCondition(name) && stanza.lines.every(([key]) => isCondition(key));
        stanza.lines[goesFirst ? 'unshift' : 'push']([name, value ?? '']);
      }
    });
  return stanzas;
}
