import { readData } from './outside.js';

/** The records of a CAVP file, each with the `sections` (bracketed lines) that stand above it. */
export function readCavp(path) {
  const records = [];
  let sections = [];
  let inHeading = false;
  for (const block of readData('vectors/nist', path)
    .replaceAll('\r', '')
    .split(/\n\s*\n/)) {
    const fields = {};
    for (const line of block.split('\n').map((text) => text.trim())) {
      const pair = /^([^#[][^=]*?)\s*=\s*(.*)$/.exec(line);
      if (pair) fields[pair[1]] = pair[2];
      if (line.startsWith('[')) sections = [...(inHeading ? sections : []), line.slice(1, -1)];
      if (pair || line.startsWith('[')) inHeading = !pair;
    }
    if (Object.keys(fields).length > 0) records.push({ sections, ...fields });
  }
  return records;
}
