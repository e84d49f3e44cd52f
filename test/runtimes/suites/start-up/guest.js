import { Digest } from 'evpkit';

export function run({ check }) {
  // FIPS 180-4's example.
  check(
    'SHA-256',
    [
      ...Digest.fetch('SHA256')
        .digest(Uint8Array.of(97, 98, 99))
        .slice(0, 4),
    ],
    [0xba, 0x78, 0x16, 0xbf],
  );
}
