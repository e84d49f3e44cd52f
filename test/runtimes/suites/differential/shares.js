// A provider that declined everything would never differ. These are the areas that each platform is known to do.
const NIST = ['P-256', 'P-384', 'P-521'];
const on = (scheme, curves) => curves.map((curve) => `${scheme} ${curve}`);

const EXCHANGE = [...on('ECDH', NIST), 'X25519', 'RSA OAEP'];
const BUT_ECDSA = [...EXCHANGE, 'ED25519', 'RSA PKCS#1', 'RSA PSS', 'digests', 'KDFs'];
const USUAL = [...BUT_ECDSA, ...on('ECDSA', NIST)];
const WIDER = ['ED448', 'X448', 'DSA', 'DH', ...on('ECDH', ['secp256k1', 'P-224'])];
const OPENSSL = [...USUAL, ...WIDER, ...on('ECDSA', ['secp256k1', 'P-224', 'sect233k1']), 'ECDH sect233k1'];

const DONE_IN_FULL = {
  webcrypto: () => USUAL,
  node: (runtime) =>
    ({
      node: OPENSSL,
      node22: OPENSSL,
      node24: [...OPENSSL, 'ML-KEM'],
      deno: [...BUT_ECDSA, ...WIDER, ...on('ECDSA', ['P-256', 'P-384', 'secp256k1', 'P-224'])],
      bun: USUAL,
      'workerd-node': [...EXCHANGE, 'ED25519', 'RSA PKCS#1'],
    })[runtime],
};

/** Every platform makes keys on the NIST curves and Curve25519, and RSA keys of the usual sizes. */
const LEAST_SHARE_OF_NEW_KEYS = 0.25;

export function checkShares({ name, tally, check }, runtime, note) {
  for (const area of DONE_IN_FULL[name](runtime))
    check(`${name} does all of ${area}`, tally[area].done, tally[area].asked);
  const { asked, done } = tally['new keys'];
  check(`${name} makes ${done} of ${asked} keys, which is enough`, done / asked >= LEAST_SHARE_OF_NEW_KEYS, true);
  const partial = Object.entries(tally).filter(([, count]) => count.done < count.asked);
  note(`${name} does only: ${partial.map(([area, count]) => `${area} ${count.done}/${count.asked}`).join('; ')}`);
}
