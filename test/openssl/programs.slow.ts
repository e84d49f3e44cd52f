// The longer programs in C, run against libcrypto, and their ports.
import { beforeAll, expect, test } from '@jest/globals';
import { defaultContext } from 'evpkit';
import { workspace } from '../cli/support.js';
import { describeWith, OPENSSL } from '../support/outside.js';
import { IN_SLOW_PROGRAMS, LIBCRYPTO, readProgram, runC, runPort } from './libcrypto.js';
import files from './ports/files.js';
import operations from './ports/operations.js';
import { c, completed } from './recorded.js';

describeWith([OPENSSL, LIBCRYPTO], 'a port prints what its C program prints', () => {
  const { path, prepare, read, write } = workspace();

  beforeAll(() => {
    // The programs also make the slips that C passes over.
    defaultContext.onWarning = () => undefined;
    prepare(
      'genrsa -out rsa.pem 1024',
      'rsa -in rsa.pem -pubout -out rsa.pub',
      'rsa -in rsa.pem -traditional -outform DER -out rsa.der',
      'pkcs8 -topk8 -in rsa.pem -passout pass:secret -outform DER -out locked.der',
      'genpkey -algorithm RSA-PSS -pkeyopt bits:1024 -out pss.pem',
      'genpkey -algorithm EC -pkeyopt group:P-256 -out ec.pem',
      'genpkey -genparam -algorithm DSA -pkeyopt pbits:1024 -out dsa.params',
      'genpkey -paramfile dsa.params -out dsa.pem',
      'genpkey -algorithm DH -pkeyopt group:ffdhe2048 -out dh.pem',
      'genpkey -algorithm ED25519 -out ed.pem',
    );
    write('bundle.pem', ['ec.pem', 'dh.pem'].map(read).join(''));
  });

  test.each(Object.entries({ files, operations }))('%s.c', (name, port) => {
    const lines = runPort(port, path);
    expect(lines).toEqual(runC(readProgram(`${name}.c`), path('.')));
  });

  test('each function of the programs has been called in a port, and has returned', () => {
    const functions = [...IN_SLOW_PROGRAMS].filter((name) => typeof c[name] === 'function');
    expect(functions.filter((name) => !completed.has(name))).toEqual([]);
  });
});
