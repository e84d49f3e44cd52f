import { createHash } from 'node:crypto';

/** A key's type and all its values, as text. A long value stands as the start of its hash. */
export function contentsOf(key) {
  const values = key.toData().map(({ key: name, value }) => {
    const text = typeof value === 'object' ? Buffer.from(value).toString('hex') : String(value);
    return [name, text.length > 24 ? createHash('sha256').update(text).digest('base64').slice(0, 16) : text];
  });
  return { type: key.type, ...Object.fromEntries(values) };
}

/** What a config made of a context. `settings` is what the provider in `probe.mjs` was given. */
export function setUpOf(context) {
  const probe = context.providers.find(({ name }) => name === 'probe');
  return {
    providers: context.providers.map(({ name }) => name),
    properties: context.defaultProperties,
    ...(context.providers.some((each) => each.getParams().pedantic) && { pedantic: true }),
    settings: probe && JSON.parse(probe.getParams().settings),
  };
}
