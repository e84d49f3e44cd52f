// What the command is mostly used for, judged by node:crypto. Under qemu each run of it takes seconds.
import * as node from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

const pem = (key) => key.export({ format: 'pem', type: key.type === 'private' ? 'pkcs8' : 'spki' });
// Every byte, since a stream in text mode would change CR, LF and Ctrl-Z.
const MESSAGE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

function keyFile(name, type, options) {
  const pair = node.generateKeyPairSync(type, options);
  writeFileSync(name, pem(pair.privateKey));
  return pair;
}

export const MAIN_USES = {
  'generate, sign and verify'({ evpkit, succeeds, check }) {
    writeFileSync('message', MESSAGE);
    succeeds('genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -out key.pem -outpubkey public.pem');
    const publicKey = node.createPublicKey(readFileSync('key.pem'));
    check('the public key', readFileSync('public.pem', 'utf8'), pem(publicKey));
    succeeds('dgst -sha256 -sign key.pem -out signature message');
    check('the signature', node.verify('sha256', MESSAGE, publicKey, readFileSync('signature')), true);
    const verify = 'dgst -sha256 -verify public.pem -signature signature';
    check('the right message', succeeds(`${verify} message`), 'Verified OK\n');
    check('another message', evpkit(`${verify} key.pem`).status, 1);
  },

  'add a passphrase in place, and take it off'({ succeeds, check }) {
    const { privateKey } = keyFile('key.pem', 'ed25519');
    const passphrase = 'pässwörd';
    succeeds(`pkcs8 -topk8 -iter 2048 -in key.pem -passout pass:${passphrase} -out key.pem`);
    const key = readFileSync('key.pem', 'utf8');
    check('the label', key.split('\n')[0], '-----BEGIN ENCRYPTED PRIVATE KEY-----');
    check('the encrypted key', pem(node.createPrivateKey({ key, passphrase })), pem(privateKey));
    const env = { ...process.env, PASSPHRASE: passphrase };
    check('the plain key', succeeds('pkey -in key.pem -passin env:PASSPHRASE', { env }), pem(privateKey));
  },

  'bytes through pipes'({ succeeds, check }) {
    const { privateKey } = keyFile('key.pem', 'ed25519');
    const signature = succeeds('pkeyutl -sign -rawin -inkey key.pem', { input: MESSAGE, encoding: 'hex' });
    check('the signature', signature, node.sign(null, MESSAGE, privateKey).toString('hex'));
  },

  'agree on a secret'({ succeeds, check }) {
    const [{ privateKey }, { publicKey }] = [keyFile('key.pem', 'x25519'), node.generateKeyPairSync('x25519')];
    writeFileSync('peer.pem', pem(publicKey));
    succeeds('pkeyutl -derive -inkey key.pem -peerkey peer.pem -out secret');
    check('the secret', readFileSync('secret'), node.diffieHellman({ privateKey, publicKey }));
  },

  'decrypt with RSA, under a config file with CRLF'({ succeeds, check }) {
    const { publicKey } = keyFile('key.pem', 'rsa', { modulusLength: 1024 });
    writeFileSync('sealed', node.publicEncrypt(publicKey, Buffer.from('secret')));
    const config = 'openssl_conf = init\n[init]\nproviders = list\n[list]\ndefault = on\n[on]\nactivate = 1\n';
    writeFileSync('evpkit.cnf', config.replaceAll('\n', '\r\n'));
    const line = 'pkeyutl -decrypt -config evpkit.cnf -inkey key.pem -pkeyopt rsa_padding_mode:oaep -in sealed';
    check('the plaintext', succeeds(line), 'secret');
  },
};
