// JSON that also carries bytes and big integers, between the host and a runtime.

const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
const fromHex = (hex) => Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

export function serialize(whole) {
  return JSON.stringify(whole, function (key, value) {
    // `value` has been through toJSON, which a Buffer has.
    if (this[key] instanceof Uint8Array) return { $bytes: toHex(this[key]) };
    return typeof value === 'bigint' ? { $bigint: String(value) } : value;
  });
}

export function deserialize(text) {
  return JSON.parse(text, (_key, value) => {
    if (value?.$bytes !== undefined) return fromHex(value.$bytes);
    return value?.$bigint === undefined ? value : BigInt(value.$bigint);
  });
}
