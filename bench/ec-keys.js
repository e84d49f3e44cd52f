// P-256 public keys as a server meets them: a few in repeated use, or a new one for each signature.
import { createPublicKey, generateKeyPairSync, sign, verify } from 'node:crypto';
import { PKey } from 'evpkit';
import { race, report, target } from './harness.js';

const MESSAGE = new Uint8Array(64).fill(7);
const PARAMS = { digest: 'SHA256' };
const SIGNERS = 16;

function signer() {
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const der = publicKey.export({ format: 'der', type: 'spki' });
  const jwk = publicKey.export({ format: 'jwk' });
  const key = PKey.decode(der);
  return { publicKey, key, der, jwk, pub: key.encodedPublicKey(), signature: sign('SHA256', MESSAGE, privateKey) };
}

const ours = (key, { signature }) => key.verify(MESSAGE, signature, PARAMS);
const theirs = (key, { signature }) => verify('SHA256', MESSAGE, key, signature);
const viaJwk = (each) => theirs(createPublicKey({ key: each.jwk, format: 'jwk' }), each);

/** The work, the most of node:crypto's time that it may take, and how each contender does it. */
const CASES = [
  ['Verify, with 16 keys in repeated use', 1.1, (each) => ours(each.key, each), (each) => theirs(each.publicKey, each)],
  ['Import a JWK and verify once', 1.25, (each) => ours(PKey.decode(each.jwk), each), viaJwk],
  [
    'Import a point and verify once; node:crypto gets a JWK',
    1.25,
    (each) => ours(PKey.fromData('EC', { group: 'P-256', pub: each.pub }), each),
    viaJwk,
  ],
  [
    'Import SPKI and verify once',
    1.25,
    (each) => ours(PKey.decode(each.der), each),
    (each) => theirs(createPublicKey({ key: each.der, format: 'der', type: 'spki' }), each),
  ],
  [
    "`getBnParam('qx')`; node:crypto exports a JWK",
    1,
    ({ key }) => key.getBnParam('qx'),
    ({ publicKey }) => publicKey.export({ format: 'jwk' }),
  ],
];

export default function () {
  const signers = Array.from({ length: SIGNERS }, signer);
  const inTurn = (action) => {
    let calls = 0;
    return () => {
      if (!action(signers[calls++ % SIGNERS])) throw new Error('A right signature was refused');
    };
  };
  const rows = CASES.map(([work, most, evpkit, node]) => {
    const time = race({ evpkit: inTurn(evpkit), node: inTurn(node) }, { warmUp: 500, rounds: 21 });
    const ratio = time.evpkit / time.node;
    return {
      Work: work,
      evpkit: time.evpkit,
      'node:crypto': time.node,
      Ratio: ratio,
      Target: target(`≤ ${most}`, ratio <= most),
    };
  });
  report('P-256 public keys, in microseconds', rows);
}
