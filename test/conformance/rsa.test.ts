import { describeStanzaFile } from './driver.js';

const DIGESTS = 'MDC2 is not offered';
const PKCS1 = 'PKCS#1 v1.5 decryption is refused';

function leaveOut(stanza) {
  const controls = stanza.all('Ctrl');
  if (controls.includes('digest:MDC2')) return DIGESTS;
  return stanza.kind === 'Decrypt' && controls.length === 0 && !stanza.get('Result') && PKCS1;
}

describeStanzaFile('evppkey_rsa.txt', {
  default: { leaveOut, passed: 62, skipped: { [DIGESTS]: 10 } },
  fips: {
    leaveOut,
    passed: 52,
    skipped: {
      'only for the default provider': 2,
      'only for the legacy provider': 9,
      // Three sign with SHA-1, and the rest use MD5-SHA1.
      'outside the FIPS policy': 9,
    },
  },
});

describeStanzaFile('evppkey_rsa_common.txt', {
  default: { leaveOut, passed: 147, skipped: { [PKCS1]: 1, 'only for the fips provider': 4 } },
  fips: { leaveOut, passed: 151, skipped: { [PKCS1]: 1 } },
});
