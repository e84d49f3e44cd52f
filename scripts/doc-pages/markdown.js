export const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

/** Inline code, which may hold the backticks of a template type. */
export const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** Prettier would pad every cell to the widest, so that one change would touch each row. */
export function table(headings, rows) {
  const line = (cells) => `| ${cells.map((cell) => oneLine(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  const lines = [headings, headings.map(() => '---'), ...rows].map(line);
  return rows.length > 0 ? ['<!-- prettier-ignore -->', ...lines].join('\n') : '';
}

/** A heading and its blocks, or nothing if it has none. */
export const section = (heading, blocks) => (blocks.some(Boolean) ? [heading, ...blocks] : []);

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

const collator = new Intl.Collator('en', { numeric: true });

/** In the order of a dictionary, whatever the machine's locale. */
export const sortedBy = (items, keyOf) => [...items].sort((a, b) => collator.compare(keyOf(a), keyOf(b)));
