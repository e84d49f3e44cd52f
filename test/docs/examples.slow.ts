// It needs a build.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from '../support/outside.js';
import { node } from './project.js';

const examples = readdirSync(join(ROOT, 'examples')).filter((name) => name.endsWith('.js'));

test.concurrent.each(examples)('examples/%s runs', async (name) => {
  expect(await node(ROOT, [join('examples', name)])).not.toBe('');
});
