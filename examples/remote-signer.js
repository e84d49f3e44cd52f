// A key that lives on a signing server, used like any other. The server here runs on loopback.
import assert from 'node:assert/strict';
import { verify } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { defaultContext, PKey, Selection } from 'evpkit';
import { signerProvider } from 'evpkit/provider';

// The server. GET /NAME gives a public key, and POST /NAME signs a digest. "rotated" signs with the wrong key.
const [release, stale] = [1, 2].map(() => PKey.generate('EC', { group: 'P-256' }));
const published = { '/release': release, '/rotated': stale };

const server = createServer(async (request, response) => {
  const key = published[request.url];
  if (!key) response.writeHead(404).end();
  else if (request.method === 'GET') response.end(key.encode({ format: 'der', structure: 'spki' }));
  else response.end(release.signDigest(await buffer(request)));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

// The provider.
async function call(url, init) {
  const response = await fetch(url, init);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

const vault = signerProvider({
  name: 'vault',
  scheme: 'vault',
  async open(uri, { config, signal }) {
    const url = `${config.url}/${encodeURIComponent(uri.slice('vault:'.length))}`;
    return {
      publicKey: await call(url, { signal }),
      signDigest: (digest, { signal }) => call(url, { method: 'POST', body: digest, signal }),
    };
  },
});

// The application.
try {
  defaultContext.load(vault, { url: `http://127.0.0.1:${server.address().port}` });
  const message = new TextEncoder().encode('release 1.0');

  const key = await PKey.open('vault:release');
  const signature = await key.signAsync(message, {}, { signal: AbortSignal.timeout(30_000) });
  assert(verify('sha256', message, key.encode({ format: 'pem', selection: Selection.publicKey }), signature));
  console.log(`Signed in the provider "${key.provider.name}", and node:crypto agrees`);

  assert.throws(() => key.toData(), { code: 'ERR_NOT_EXPORTABLE' });
  console.log('The private key cannot be exported');

  const rotated = await PKey.open('vault:rotated');
  await assert.rejects(rotated.signAsync(message), { code: 'ERR_PROVIDER_FAILED' });
  console.log('A signature by the wrong key is caught');
} finally {
  server.close();
  server.closeAllConnections();
}
