import 'reflect-metadata'; // for @peculiar/x509
import { Pkcs10CertificateRequestGenerator } from '@peculiar/x509';
import { PKey } from 'evpkit';
import { signJwt } from 'evpkit/jws';
import { crypto, toCryptoKeyPair } from 'evpkit/subtle';

export async function enrol(uri) {
  const key = await PKey.open(uri);
  const jwt = await signJwt(key, { sub: 'build' }, { kid: key.fingerprint('jwk') });
  const keys = await toCryptoKeyPair(key);
  const request = { name: 'CN=build', keys, signingAlgorithm: keys.signingAlgorithm };
  const csr = await Pkcs10CertificateRequestGenerator.create(request, crypto);
  key.free();
  return { jwt, csr: csr.toString('pem') };
}
