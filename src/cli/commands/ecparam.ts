import { EvpError, PKey, Selection } from '../../index.js';
import { defineCommand } from '../command.js';
import { curveList } from '../curve-list.js';
import { warning } from '../errors.js';
import * as shared from '../options.js';
import { readKey } from '../read-key.js';
import type { Session } from '../session.js';
import { note } from '../stdio.js';
import { writeKey } from '../write-key.js';

/** The two SECG curves that OpenSSL knows by their names in X9.62. */
const RENAMED = new Map([
  ['secp192r1', 'prime192v1'],
  ['secp256r1', 'prime256v1'],
]);

/** openssl-ecparam(1) */
export default defineCommand({
  options: {
    name: { value: 'curve', help: 'Use this named curve, and read no input' },
    list_curves: { help: 'List the named curves' },
    in: { value: 'file|uri', help: 'The parameters to read; by default standard input' },
    inform: { value: 'PEM|DER', help: 'Their format; by default PEM' },
    check: { help: 'Check the parameters' },
    check_named: { help: 'Check that they are those of a named curve' },
    genkey: { help: 'Generate a private key on the curve' },
    out: shared.OUT,
    outform: shared.OUTFORM,
    text: { help: 'Print the parameters' },
    noout: { help: 'Do not write the encoded parameters' },
    no_seed: { help: 'Leave the seed out of explicit parameters' },
    conv_form: shared.CONV_FORM,
    param_enc: shared.PARAM_ENC,
    ...shared.RANDOM_OPTIONS,
    ...shared.COMMON_OPTIONS,
  },

  async run(session) {
    const { args, fetch } = session;
    if (args.has('list_curves')) {
      session.out.write(curveList());
      return true;
    }

    const writes = !args.has('noout') || args.has('genkey');
    const format = (writes ? shared.formatOption(args, 'outform') : undefined) ?? 'pem';
    const settings = shared.ecFileOptions(args, 'conv_form', 'param_enc');
    const name = args.get('name');
    const checks = args.has('check', 'check_named');
    if (name !== undefined && checks) args.refuse(['in'], 'would not be checked, since -name reads no input');
    const curve = await (name === undefined ? readCurve(session) : namedCurve(session, name));
    const changes = {
      ...settings,
      seed: args.has('no_seed') ? new Uint8Array() : undefined,
      'group-check': args.has('check_named') ? 'named' : undefined,
    };
    if (writes && settings.encoding === 'named_curve' && /^Oakley/i.test(name ?? ''))
      warning('The Oakley curves have no OID to be named by, so their values are written');
    if (Object.values(changes).some((value) => value !== undefined)) curve.setParams(changes);

    if (args.has('text')) await writeKey(session, curve, { format: 'text', selection: Selection.parameters });
    if (checks) await check(session, curve);
    // Two structures in a row would be no DER file.
    if (!args.has('noout') && !(args.has('genkey') && format === 'der')) {
      await writeKey(session, curve, { format, selection: Selection.parameters });
    }
    if (args.has('genkey')) {
      const key = session.keep(await PKey.generateAsync('EC', undefined, { ...fetch, template: curve }));
      await writeKey(session, key, { format, selection: Selection.keypair, structure: 'traditional' });
    }
    return true;
  },
});

async function namedCurve(session: Session, name: string): Promise<PKey> {
  const group = RENAMED.get(name) ?? name;
  if (group !== name) note(`using curve name ${group} instead of ${name}`);
  return session.keep(await PKey.generateParametersAsync('EC', { group }, session.fetch));
}

async function readCurve(session: Session): Promise<PKey> {
  const format = shared.formatOption(session.args, 'inform') ?? 'pem';
  const curve = await readKey(session, { from: session.args.get('in'), content: 'parameters', format });
  if (curve.isA('EC')) return curve;
  throw new EvpError('ERR_INVALID_KEY', `Expected EC parameters, and these are for ${curve.type}`);
}

async function check(session: Session, curve: PKey): Promise<void> {
  let verdict = 'failed';
  try {
    await curve.checkAsync('parameters', session.fetch);
    verdict = 'ok';
  } finally {
    note(`checking elliptic curve parameters: ${verdict}`);
  }
}
