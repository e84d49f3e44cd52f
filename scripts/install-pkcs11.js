// Builds pkcs11js for the tests. It needs a C compiler, which `npm ci` must not, and npm will not
// add an optional peer dependency to the package that declares it. So it is built elsewhere and copied in.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { manifest } from './entry-points.js';
import { npm } from './npm.js';

const scratch = mkdtempSync(join(tmpdir(), 'evpkit-pkcs11-'));
try {
  const dependencies = { pkcs11js: manifest.peerDependencies.pkcs11js };
  writeFileSync(join(scratch, 'package.json'), JSON.stringify({ dependencies, allowScripts: { pkcs11js: true } }));
  npm(scratch, 'install');
  cpSync(join(scratch, 'node_modules/pkcs11js'), 'node_modules/pkcs11js', { recursive: true });
} finally {
  rmSync(scratch, { recursive: true });
}
