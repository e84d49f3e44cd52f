// The README's programs and the demo print what the README says. It needs a build.
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { samplesIn } from '../../scripts/samples.js';
import { ROOT } from '../support/outside.js';
import { node, project } from './project.js';

// RFC 6979, A.2.5.
const QX = '60fed4ba255a9d31c961eb74c6356d68c049b8923b61fa6ce669622e60f29fb6';

const app = project();

test("the README's programs", async () => {
  const outputs = samplesIn(join(ROOT, 'README.md')).map(({ line, code }) => {
    app.write(`${line}.js`, code);
    return node(app.path(), [`${line}.js`]);
  });
  expect(await Promise.all(outputs)).toEqual([`default ${QX}\nfips true\n`, 'acme true\n']);
});

test('the demo', async () => {
  const output = await node(ROOT, ['examples/demo.js']);
  expect(output).toContain(QX);
  expect(output).toContain('ERR_NOT_APPROVED');
  expect(output.match(/(?<=verified +)\w+/g)).toEqual(['true', 'true']);
  expect(output.match(/(?<=a JWT from )\w+/g)).toEqual(['default', 'fips', 'node', 'webcrypto', 'acme']);
});
