// A provider of one digest, which ECDSA in the default provider picks up when the query prefers it.
// docs/guide/writing-a-provider.md goes on to a whole new key type.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { defaultContext, PKey } from 'evpkit';
import { defineProvider, Param } from 'evpkit/provider';
import { checkProvider } from 'evpkit/provider/testing';

let bytesHashed = 0;

const metered = defineProvider({
  name: 'metered',
  algorithms: {
    digest: [
      {
        names: 'SHA2-256:SHA256',
        dispatch: {
          getParams: () => [Param.integer('size', 32), Param.integer('blocksize', 64)],
          newctx: () => createHash('sha256'),
          update(hash, data) {
            bytesHashed += data.length;
            hash.update(data);
          },
          final: (hash) => hash.digest(),
        },
      },
    ],
  },
});

defaultContext.load(metered);
const key = PKey.generate('EC', { group: 'P-256' });
const message = new Uint8Array(1000);

const signature = key.sign(message, {}, { properties: '?provider=metered' });
assert.equal(bytesHashed, 1000);
console.log(`Under ?provider=metered, the new provider hashed ${bytesHashed} bytes`);

assert(key.verify(message, signature));
assert.equal(bytesHashed, 1000);
console.log(String(defaultContext.explain('digest', 'SHA256')));

const report = await checkProvider(metered);
console.log(`It passes ${report.passed.length} checks of the conformance kit`);
