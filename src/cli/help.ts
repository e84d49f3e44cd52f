import type { Syntax } from './arguments.js';
import { DIGEST_COMMANDS, SUMMARIES } from './catalogue.js';

const LINE_WIDTH = 80;

/** What `evpkit help` prints. */
export function overview(): string {
  return [
    'Usage: evpkit COMMAND [options]\n',
    table(Object.entries(SUMMARIES)),
    '\nShort for dgst with that digest:',
    columns(DIGEST_COMMANDS, 18),
    'The options are those of openssl. `evpkit COMMAND -help` lists them.',
  ].join('\n');
}

/** What `evpkit NAME -help` prints. */
export function commandHelp(name: string, { options, algorithm, operands }: Syntax): string {
  const rows = Object.entries(options)
    .filter(([, { refused }]) => !refused)
    .map(([option, { value = '', help }]) => [`-${option} ${value}`, help]);
  if (algorithm) rows.unshift([`-${algorithm.operation.toUpperCase()}`, algorithm.help]);
  const usage = `Usage: evpkit ${name} [options] ${operands ?? ''}`.trimEnd();
  return `${usage}\n${SUMMARIES[name as keyof typeof SUMMARIES]}.\n\n${table(rows)}`;
}

/** Lays words out in cells of one width, as many as fit on a line. */
export function columns(words: readonly string[], width: number): string {
  const perLine = Math.floor(LINE_WIDTH / width);
  return `${words.map((word, index) => (index > 0 && index % perLine === 0 ? '\n' : '') + word.padEnd(width)).join('')}\n`;
}

function table(rows: readonly (readonly string[])[]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`).join('\n');
}
