/** The identifier octets that key files use. */
export const Tag = {
  boolean: 0x01,
  integer: 0x02,
  bitString: 0x03,
  octetString: 0x04,
  null: 0x05,
  oid: 0x06,
  bmpString: 0x1e,
  sequence: 0x30,
  set: 0x31,
} as const;

/** The bit of a tag that says that the contents are further elements. */
export const CONSTRUCTED = 0x20;

/** The tag `[number]` of a constructed value, as EXPLICIT tagging makes. */
export function constructedTag(number: number): number {
  return 0xa0 | number;
}

/** The tag `[number] IMPLICIT` of a primitive value. */
export function primitiveTag(number: number): number {
  return 0x80 | number;
}

const NAMES: Partial<Record<number, string>> = {
  [Tag.boolean]: 'a BOOLEAN',
  [Tag.integer]: 'an INTEGER',
  [Tag.bitString]: 'a BIT STRING',
  [Tag.octetString]: 'an OCTET STRING',
  [Tag.null]: 'a NULL',
  [Tag.oid]: 'an OBJECT IDENTIFIER',
  [Tag.sequence]: 'a SEQUENCE',
  [Tag.set]: 'a SET',
};

/** A tag's name, for messages. */
export function tagName(tag: number): string {
  return NAMES[tag] ?? ((tag & 0xc0) === 0x80 ? `the tag [${tag & 0x1f}]` : 'another type');
}
