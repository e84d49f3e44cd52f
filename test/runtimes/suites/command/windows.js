// Cases for Windows alone. guest.js says what a case gets.
import { createPrivateKey } from 'node:crypto';
import { mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const ON_WINDOWS = {
  'a path with a drive, spaces and accents'({ succeeds, check }) {
    mkdirSync('mes clés');
    const path = resolve('mes clés\\été.pem');
    succeeds(['genpkey', '-algorithm', 'ED25519', '-out', path]);
    const expected = createPrivateKey(readFileSync(path)).export({ format: 'pem', type: 'pkcs8' });
    check('the key', succeeds(['pkey', '-in', path]), expected);
  },
};
