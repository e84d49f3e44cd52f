import { importPKCS8, SignJWT } from 'jose';
import { LibContext, PKey } from 'evpkit';
import { signJwt } from 'evpkit/jws';
import defaultProvider from 'evpkit/providers/default';
import node from 'evpkit/providers/node';
import { KEYS, median, report, target } from './harness.js';

const CALLERS = 64;
const TYPES = { ES256: ['EC', { group: 'P-256' }], EdDSA: ['ED25519'], RS256: ['RSA', { bits: 2048 }] };

/** The query, the algorithm, and the most that evpkit may take as a multiple of jose's time. */
const CASES = [
  ['?provider=node', 'ES256', 1.1],
  ['?provider=node', 'EdDSA', 1.1],
  ['?provider=node', 'RS256', 1.1],
  ['provider=default', 'ES256', 1.6],
  ['provider=default', 'EdDSA', 1.3],
];

const claims = (jti) => ({ iss: 'https://issuer.example', sub: 'user-4711', aud: 'api', exp: 2e9, jti: String(jti) });

/** Each caller asks for its next token as soon as it has the last. */
async function microsecondsPerToken(sign, milliseconds) {
  const start = performance.now();
  let tokens = 0;
  const caller = async () => {
    while (performance.now() - start < milliseconds) await sign(tokens++);
  };
  await Promise.all(Array.from({ length: CALLERS }, caller));
  return (1000 * (performance.now() - start)) / tokens;
}

async function row([query, alg, most]) {
  const context = new LibContext({ providers: [defaultProvider, node] });
  context.setDefaultProperties(query);
  const [type, params] = TYPES[alg];
  const keys = Array.from({ length: KEYS }, () => PKey.generate(type, params, { context }));
  const theirs = await Promise.all(keys.map((key) => importPKCS8(key.encode({ format: 'pem' }), alg)));
  const contenders = [
    (i) => signJwt(keys[i % KEYS], claims(i), { kid: 'k' }),
    (i) => new SignJWT(claims(i)).setProtectedHeader({ alg, typ: 'JWT', kid: 'k' }).sign(theirs[i % KEYS]),
  ].map((sign) => ({ sign, times: [] }));
  for (const { sign } of contenders) await microsecondsPerToken(sign, 700);
  for (let round = 0; round < 11; round++)
    for (const { sign, times } of contenders) times.push(await microsecondsPerToken(sign, 100));
  const [ours, jose] = contenders.map(({ times }) => median(times));
  const ratio = ours / jose;
  return { Query: `\`${query}\``, alg, signJwt: ours, jose, Ratio: ratio, Target: target(`≤ ${most}`, ratio <= most) };
}

export default async function () {
  const rows = [];
  for (const each of CASES) rows.push(await row(each));
  report(`Tokens signed by ${CALLERS} callers at once, in microseconds a token`, rows);
}
