// Which options each call takes.
import { EvpError } from '../common/errors.js';
import { warnOfOptions } from '../common/option-names.js';
import type { WarningHook } from '../common/warnings.js';

/** The options of one kind of call. */
export interface OptionRules {
  readonly sync: readonly string[];
  readonly async: readonly string[];
  /** Options of other calls that this one refuses, since its result would not be what the caller asked for. */
  readonly refused: Readonly<Partial<Record<string, string>>>;
}

function takes(own: readonly string[], refused: OptionRules['refused'] = {}): OptionRules {
  const sync = ['context', 'properties', ...own];
  return { sync, async: [...sync, 'signal'], refused };
}

const PROTECTION = ['passphrase', 'maxKdfIterations', 'maxScryptBytes'];
const params = 'Parameters are the argument before the options';

export const TAKES = {
  fetch: takes([]),
  generate: takes(['template', 'onProgress'], { params }),
  fromData: takes(['selection'], { params }),
  decode: takes([...PROTECTION, 'format', 'selection', 'name', 'use', 'strict', 'onRepair']),
  encode: takes([...PROTECTION, 'format', 'structure', 'selection', 'cipher', 'params', 'certificates']),
  list: takes(['passphrase']),
  delete: takes(['passphrase'], { name: 'The URI alone names the key' }),
  toData: takes([], { selection: 'The selection is the argument before the options' }),
  toReference: takes([], { selection: 'Call dup(selection) first' }),
  check: takes(['quick']),
  signature: takes([], { params }),
  secret: takes([], { params, sender: 'Only a KEM has a sender' }),
  kem: takes(['sender'], { params }),
} as const;

/** A name outside these is refused everywhere. One object may serve several calls, so the others draw a warning. */
export const ALL_OPTIONS = [...new Set(Object.values(TAKES).flatMap((rules) => rules.async))];

/** Warns of, or refuses, each of `names` that is another call's option. */
export function checkStrays(
  options: object,
  names: readonly string[],
  rules: OptionRules,
  isAsync: boolean,
  onWarning: WarningHook | undefined,
): void {
  const known = isAsync ? rules.async : rules.sync;
  if (names.every((name) => known.includes(name))) return;
  const given = options as Record<string, unknown>;
  // Beside a format, the parameters and the selection are those of a file.
  const harmful = given.format === undefined ? names : names.filter((name) => name === 'sender' || name === 'name');
  const refused = harmful.find((name) => rules.refused[name] && given[name] !== undefined);
  if (refused)
    throw new EvpError('ERR_INVALID_ARGUMENT', `This call has no option "${refused}". ${rules.refused[refused]}`);
  warnOfOptions(options, known, onWarning);
}
