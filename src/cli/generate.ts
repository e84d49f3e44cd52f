import { KeyMgmt, PKey, type Progress } from '../index.js';
import { type Control, toParams } from './controls.js';
import type { Session } from './session.js';
import { note } from './stdio.js';

/** OpenSSL's mark for each kind of step. */
const MARKS = ['.', '+', '*', '\n'];

/** What a command wants generated. */
export interface Generation {
  /** The name of a type, or parameters. */
  readonly source: string | PKey;
  readonly controls: readonly Control[];
  readonly parametersOnly?: boolean;
  readonly showsProgress: boolean;
}

/** Makes a key or parameters, which last until the command ends. */
export async function generate(session: Session, wanted: Generation): Promise<PKey> {
  const { source, controls, parametersOnly, showsProgress } = wanted;
  const { fetch } = session;
  const [name, template] = typeof source === 'string' ? [source] : [source.type, source];
  const type = KeyMgmt.fetch(name, fetch).name;
  const managers = KeyMgmt.list(fetch).filter((manager) => manager.isA(type));
  const descriptors = managers.flatMap((manager) => manager.genSettableParams());
  const params = toParams(descriptors, controls);

  let mark = '\n';
  const show = ({ potential }: Progress): void => note((mark = MARKS.at(potential) ?? '*'), '');
  const options = { ...fetch, template, onProgress: showsProgress ? show : undefined };
  try {
    const method = parametersOnly ? 'generateParametersAsync' : 'generateAsync';
    return session.keep(await PKey[method](type, params, options));
  } finally {
    if (mark !== '\n') note('');
  }
}
