import { statSync } from 'node:fs';
import { quietly } from '../common/errors.js';
import { warning } from './errors.js';
import { readAll } from './input.js';

/** A script that sets `OPENSSL_CONF` to switch FIPS on must hear that it has not. Other uses of it are OpenSSL's. */
export function warnOfSystemConfig(): void {
  const path = process.env.OPENSSL_CONF;
  if (!path) return;
  quietly(() => {
    if (statSync(path).isFile() && /^[^#\n]*fips/im.test(Buffer.from(readAll(path)).toString('latin1'))) {
      warning('OPENSSL_CONF names a file that mentions FIPS, and is not read. Give that file with -config');
    }
  });
}
