import { byId, definition, element, isRevealed, onReveal, say } from './dom.js';

const PARTS = { private: 'private key', public: 'public key', parameters: 'parameters' };
const CHECKS = { parameters: 'Parameters', public: 'Public key', private: 'Private key', pairwise: 'Pairwise' };
const FINGERPRINTS = { ssh: 'SSH', jwk: 'JWK thumbprint', spki: 'SPKI pin' };
const METADATA = { name: 'Name', alg: 'Algorithm', use: 'Use', keyOps: 'Operations' };

// SP 800-57 Part 1, 5.6.3: less than this is not to be used for new protection.
const LEAST_SECURITY_BITS = 112;

/** Gives the function that shows a key's report. */
export function startDetails(keys) {
  let params = [];

  function showParams() {
    byId('main-params').replaceChildren(...params.filter(({ isMain }) => isMain).map(paramRow));
    byId('other-params').replaceChildren(...params.filter(({ isMain }) => !isMain).map(paramRow));
  }

  function checkItem(kind) {
    const item = element('li', {}, `${CHECKS[kind]}: checking…`);
    keys.run('check', kind).then(
      () => say(item, `✓ ${CHECKS[kind]}`, 'good'),
      ({ message }) => say(item, `✗ ${CHECKS[kind]}: ${message}`, 'bad'),
    );
    return item;
  }

  onReveal(showParams);
  return (report) => {
    params = report?.params ?? [];
    showParams();
    byId('report').hidden = !report;
    byId('headline').textContent = report ? headlineOf(report) : '';
    if (!report) return;

    const { bits, securityBits, checks, repairs, fingerprints, metadata } = report;
    const isWeak = securityBits < LEAST_SECURITY_BITS;
    const strength = `${bits} bits, with about ${securityBits} bits of security${isWeak ? ': too weak for new use' : ''}`;
    say(byId('strength'), strength, isWeak && 'warn');
    byId('checks').replaceChildren(...checks.map(checkItem));
    byId('metadata').replaceChildren(...metadataRows(metadata));
    byId('described').hidden = !byId('metadata').hasChildNodes();
    byId('fingerprinted').hidden = fingerprints.length === 0;
    byId('fingerprints').replaceChildren(
      ...fingerprints.map(({ kind, text }) => definition(FINGERPRINTS[kind], [element('code', {}, text)])),
    );
    byId('repaired').hidden = repairs.length === 0;
    byId('repairs').replaceChildren(
      ...repairs.map(({ name, message }) => element('li', { className: 'warn' }, `${name}: ${message}`)),
    );
  };
}

function headlineOf({ type, part, params }) {
  const group = params.find(({ name }) => name === 'group');
  return `${type} ${PARTS[part]}${group ? ` · ${group.text}` : ''}`;
}

function metadataRows({ certificates, ...said }) {
  const row = (term, text, ...more) => definition(term, [element('code', {}, text), ...more]);
  return [
    ...Object.entries(METADATA)
      .filter(([name]) => name in said)
      .map(([name, term]) => row(term, [said[name]].flat().join(', '))),
    ...certificates.map((digest, index) =>
      row(`Certificate ${index + 1}`, digest, element('small', {}, `SHA-256${index === 0 ? " of the key's own" : ''}`)),
    ),
  ];
}

function paramRow({ name, text, description, isPrivate }) {
  const value =
    isPrivate && !isRevealed() ? element('code', { className: 'warn' }, '•••••••• hidden') : element('code', {}, text);
  return definition(name, [value, element('small', {}, description.replaceAll('`', ''))]);
}
