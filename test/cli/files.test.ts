import { generateKeyPairSync } from 'node:crypto';
import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { describeWith, shellWith } from '../support/outside.js';
import { fails, succeeds, workspace } from './support.js';

const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
const PKCS8 = privateKey.export({ format: 'pem', type: 'pkcs8' });
const SEC1 = privateKey.export({ format: 'pem', type: 'sec1' });
const SPKI = publicKey.export({ format: 'pem', type: 'spki' });

const { evpkit, shell, path, read, write, mode } = workspace();
beforeAll(() => write('key.pem', SEC1));

describe('an output file', () => {
  test('is replaced and never rewritten, so it may be the input', () => {
    mkdirSync(path('own'));
    write('own/key.pem', SEC1);
    linkSync(path('own/key.pem'), path('own/before.pem'));
    succeeds(evpkit('pkey -in own/key.pem -out own/key.pem'));
    expect([read('own/key.pem'), read('own/before.pem')]).toEqual([PKCS8, SEC1]);
    expect(readdirSync(path('own')).sort()).toEqual(['before.pem', 'key.pem']);
  });

  test('survives a run that fails after it has printed, and one that prints nothing', () => {
    fails(evpkit('ec -in key.pem -text -aes256 -out key.pem'), /-passout/);
    succeeds(evpkit('ec -in key.pem -check -noout -out key.pem'));
    expect(read('key.pem')).toBe(SEC1);
  });
});

describeWith([shellWith('mkfifo', 'cat')], 'an output file on Unix', () => {
  test('has mode 0600 for a secret, whatever it had, and follows the umask otherwise', () => {
    write('open.pem', 'old');
    chmodSync(path('open.pem'), 0o644);
    succeeds(
      shell(`set -e; umask 022
        evpkit pkey -in key.pem -out open.pem
        evpkit ec -in key.pem -pubout -text -out text.txt
        evpkit pkey -in key.pem -pubout -out public.pem
        evpkit pkeyutl -derive -inkey key.pem -peerkey public.pem -out shared.bin`),
    );
    expect(['open.pem', 'text.txt', 'shared.bin', 'public.pem'].map(mode)).toEqual([0o600, 0o600, 0o600, 0o644]);
  });

  test('survives a write that fails half-way, and nothing is left beside it', () => {
    mkdirSync(path('full'));
    write('full/list', 'old');
    fails(shell("trap '' XFSZ; ulimit -f 1; evpkit ecparam -list_curves -out full/list"), /too large/);
    expect([read('full/list'), readdirSync(path('full'))]).toEqual(['old', ['list']]);
  });

  test('is written behind symbolic links, even if it is not there yet', () => {
    mkdirSync(path('store/inner'), { recursive: true });
    symlinkSync('store/inner', path('inner'));
    symlinkSync('../target.pem', path('store/inner/second'));
    symlinkSync('inner/second', path('first'));
    succeeds(evpkit('pkey -in key.pem -out first'));
    expect([read('store/target.pem'), mode('store/target.pem')]).toEqual([PKCS8, 0o600]);
    succeeds(evpkit('pkey -in first -pubout -out first'));
    expect([read('store/target.pem'), mode('store/target.pem')]).toEqual([SPKI, 0o600]);
    expect(['first', 'inner/second'].map((name) => lstatSync(path(name)).isSymbolicLink())).toEqual([true, true]);
  });

  test('may be a named pipe, as may the input', () => {
    const script = 'mkfifo -m 644 in out; cat key.pem > in & cat out & evpkit pkey -in in -out out; wait';
    expect(succeeds(shell(script))).toBe(PKCS8);
    expect([lstatSync(path('out')).isFIFO(), mode('out')]).toEqual([true, 0o644]);
  });

  test('may be /dev/stdout, which appends if the shell says so', () => {
    write('log', 'before\n');
    succeeds(shell('evpkit pkey -in /dev/stdin -pubout -out /dev/stdout < key.pem >> log'));
    expect(read('log')).toBe(`before\n${SPKI}`);
  });

  test('may be a device', () => {
    succeeds(evpkit('pkey -in key.pem -pubout -out /dev/null'));
    expect(lstatSync('/dev/null').isCharacterDevice()).toBe(true);
  });

  test('is not made from an input without end', () => fails(evpkit('pkey -in /dev/zero -out none'), /limit/));
});

describeWith([shellWith('python3')], 'a pipe', () => {
  const withPipe = (setUp) =>
    shell(`python3 -c 'import os, subprocess, sys, time
r, w = os.pipe()
${setUp}' "$NODE" "$MAIN"`);

  test('that its reader has closed ends the output quietly, and leaves the verdict in the status', () => {
    write('zeros', '\0'.repeat(32));
    const { stdout, stderr } = withPipe(`os.close(r)
for line in "ecparam -list_curves", "pkeyutl -verify -inkey key.pem -in zeros -sigfile zeros":
  print(subprocess.call(sys.argv[1:] + line.split(), stdout=w))`);
    expect([stdout, stderr]).toEqual(['0\n1\n', '']);
  });

  test('that is non-blocking and slow is waited for', () => {
    const result = withPipe(`os.set_blocking(r, False)
child = subprocess.Popen(sys.argv[1:] + ["ec", "-pubout"], stdin=r, stderr=subprocess.PIPE)
child.stderr.readline()
time.sleep(0.1)
os.write(w, open("key.pem", "rb").read())
os.close(w)
sys.exit(child.wait())`);
    expect(succeeds(result)).toBe(SPKI);
  });
});

describe('an error is one line', () => {
  test.each([
    ['pkye', /nearest is pkey/],
    ['-config app.cnf list', /command comes first/],
    ['ec -in key.pem -txet', /nearest option is -text/],
    ['ec -in', /-in needs a value/],
    ['ec -in key.pem -engine pkcs11', /-provider/],
    ['ec -in key.pem -inform ENGINE', /-provider/],
    ['ec -in key.pem -idea -passout pass:secret', /Add -provider legacy/],
    ['ec -in key.pem -des3 -passout pass:secret -outform DER', /cannot be encrypted/],
    ['ec -in key.pem -des3 -passout pass:', /empty/],
    ['pkey -in missing\n\u001b[2J.pem', /no file "missing\\n\\u001b/],
    ['pkey -in key.pem -out missing/key.pem', /Cannot write "missing\/key.pem": no such file/],
    ['genpkey -algorithm EC -pkeyopt grup:P-256', /nearest known one is "group"/],
    ['dgst -propquery fips=yes,, key.pem', /position 9/],
  ])('%j', (line, message) => fails(evpkit(line), message));

  test.each([
    'pkey -in key.pem -passin hunter2',
    'pkey -in key.pem -passin pass:my hunter2',
    'pkey -in vault:key?pin-value=hunter2',
    'dgst -mac HMAC -macopt hunter2',
  ])('%s does not show the secret', (line) => {
    const result = evpkit(line);
    fails(result, /./);
    expect(result.stderr).not.toContain('hunter2');
  });
});

test('-help lists the options on standard error', () => {
  const stderr = expect.stringMatching(/^Usage: evpkit ec \[options\][^]*\n {2}-conv_form form +\w/);
  expect(evpkit('ec -help')).toEqual({ status: 0, stdout: '', stderr });
});
