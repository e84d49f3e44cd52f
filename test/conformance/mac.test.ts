import { describeStanzaFile } from './driver.js';

const NO_GMAC = 'GMAC is left out';
const NO_KMAC = 'KMAC is left out';
const NO_SM3 = 'the digest SM3 is left out';
const NO_SHA256_192 = 'the digest SHA256-192 is left out';
const NO_SHAKE = 'the digest SHAKE128 is left out';
const NOT_APPROVED = 'the FIPS provider has no MD5, triple DES, Poly1305 or SipHash';
const DEFAULT_ONLY = 'only for the default provider';

const LEFT_OUT = {
  GMAC: NO_GMAC,
  KMAC128: NO_KMAC,
  KMAC256: NO_KMAC,
  SM3: NO_SM3,
  'SHA256-192': NO_SHA256_192,
  SHAKE128: NO_SHAKE,
};

function leaveOut(stanza, provider) {
  const names = [stanza.subject.split(' ')[0], stanza.get('Algorithm')];
  const isUnapproved = names.some((name) => ['MD5', 'DES-EDE3-CBC', 'Poly1305', 'SipHash'].includes(name));
  return LEFT_OUT[names[0]] ?? LEFT_OUT[names[1]] ?? (provider === 'fips' && isUnapproved && NOT_APPROVED);
}

const everywhere = { [NO_GMAC]: 10, [NO_KMAC]: 22, [NO_SHAKE]: 1 };

describeStanzaFile('evpmac_common.txt', {
  default: { passed: 34, leaveOut, skipped: { ...everywhere, [NO_SHA256_192]: 3 } },
  fips: { passed: 31, leaveOut, skipped: { ...everywhere, [DEFAULT_ONLY]: 6 } },
});

for (const [file, count] of Object.entries({ cmac_des: 2, poly1305: 41, siphash: 30 })) {
  describeStanzaFile(`evpmac_${file}.txt`, {
    default: { passed: count },
    fips: { passed: 0, leaveOut, skipped: { [NOT_APPROVED]: count } },
  });
}

describeStanzaFile('evpmac_sm3.txt', { default: { passed: 0, leaveOut, skipped: { [NO_SM3]: 4 } } });
