import { describeStanzaFile } from './driver.js';

const RECOVERY = 'there is no call that recovers a digest from a signature';
const DIGESTS = 'MDC2 and MD5-SHA1 are not offered';
const PKCS1 = 'PKCS#1 v1.5 decryption is refused';

function leaveOut(stanza) {
  const controls = stanza.all('Ctrl');
  if (controls.some((control) => /^digest:(MDC2|MD5-SHA1)$/.test(control))) return DIGESTS;
  if (stanza.kind === 'VerifyRecover') return RECOVERY;
  return stanza.kind === 'Decrypt' && controls.length === 0 && !stanza.get('Result') && PKCS1;
}

describeStanzaFile('evppkey_rsa.txt', {
  default: { leaveOut, passed: 54, skipped: { [DIGESTS]: 17, [RECOVERY]: 1 } },
  fips: {
    leaveOut,
    passed: 50,
    skipped: {
      [DIGESTS]: 7,
      [RECOVERY]: 1,
      'only for the default provider': 2,
      'only for the legacy provider': 9,
      // Each signs with SHA-1.
      'outside the FIPS policy': 3,
    },
  },
});

describeStanzaFile('evppkey_rsa_common.txt', {
  default: { leaveOut, passed: 141, skipped: { [PKCS1]: 1, [RECOVERY]: 6, 'only for the fips provider': 4 } },
  fips: { leaveOut, passed: 145, skipped: { [PKCS1]: 1, [RECOVERY]: 6 } },
});
