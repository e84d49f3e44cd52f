import { describeStanzaFile } from './driver.js';

const IN_PIECES = 'OpenSSL refuses an EdDSA message in pieces, and evpkit takes it';
const MONTGOMERY = 'X25519 and X448 are not approved';

const inPieces = (stanza) => stanza.get('Result') === 'DIGESTUPDATE_ERROR' && IN_PIECES;
const onFips = (stanza) => inPieces(stanza) || (/^(Alice|Bob)-/.test(stanza.subject) && MONTGOMERY);

describeStanzaFile('evppkey_ecx.txt', {
  default: { passed: 110, leaveOut: inPieces, skipped: { [IN_PIECES]: 4 } },
  fips: { passed: 81, leaveOut: onFips, skipped: { [IN_PIECES]: 4, [MONTGOMERY]: 25, 'outside the FIPS policy': 4 } },
});

describeStanzaFile('evppkey_mismatch.txt', { default: { passed: 2 }, fips: { passed: 2 } });

describeStanzaFile('evppkey_mismatch_ecx.txt', {
  default: { passed: 5 },
  fips: { passed: 2, leaveOut: onFips, skipped: { [MONTGOMERY]: 3 } },
});
