import { describeStanzaFile } from './driver.js';

const UNDEFINED_KEY = 'names a key that the file never defines';

describeStanzaFile('evppkey_dsa.txt', {
  default: { passed: 19, skipped: { 'only for the fips provider': 5 } },
  fips: {
    passed: 23,
    skipped: { [UNDEFINED_KEY]: 1 },
    leaveOut: (stanza) => stanza.get('Key') === 'DSA-2048' && UNDEFINED_KEY,
  },
});

// The policy signs neither with the 1024-bit key nor with SHA-1.
describeStanzaFile('evppkey_dsa_rfc6979.txt', {
  default: { passed: 42 },
  fips: { passed: 30, skipped: { 'outside the FIPS policy': 12 } },
});

describeStanzaFile('evppkey_dh.txt', { default: { passed: 5 } });
describeStanzaFile('evppkey_ffdhe.txt', { default: { passed: 24 }, fips: { passed: 24 } });
