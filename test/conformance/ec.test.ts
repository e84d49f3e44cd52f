import { describeStanzaFile } from './driver.js';

const FIPS_ONLY = 'only for the fips provider';
const DEFAULT_ONLY = 'only for the default provider';
// Curves that are not NIST's, weak keys, SHA-1 signing, and ECDH without the cofactor.
const REFUSED = 'outside the FIPS policy';

describeStanzaFile('evppkey_ecc.txt', {
  default: { passed: 442, skipped: { [FIPS_ONLY]: 1 } },
  fips: { passed: 71, skipped: { [DEFAULT_ONLY]: 356, [REFUSED]: 16 } },
});

describeStanzaFile('evppkey_ecdh.txt', {
  default: { passed: 305, skipped: { [FIPS_ONLY]: 1 } },
  fips: { passed: 73, skipped: { [DEFAULT_ONLY]: 117, [REFUSED]: 116 } },
});

describeStanzaFile('evppkey_ecdsa.txt', {
  default: { passed: 16, skipped: { [FIPS_ONLY]: 6 } },
  fips: { passed: 21, skipped: { [DEFAULT_ONLY]: 1 } },
});

describeStanzaFile('evppkey_ecdsa_rfc6979.txt', {
  default: { passed: 465 },
  fips: { passed: 411, skipped: { [REFUSED]: 54 } },
});

describeStanzaFile('evppkey_kas.txt', {
  default: { passed: 564, skipped: { [FIPS_ONLY]: 1 } },
  fips: { passed: 288, skipped: { [DEFAULT_ONLY]: 277 } },
});

describeStanzaFile('evppkey_brainpool.txt', { default: { passed: 124 } });
