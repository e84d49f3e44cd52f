import { declareParams, defineProvider, EvpError, KeyPart } from 'evpkit/provider';

const { privateKey, publicKey, domainParameters } = KeyPart;
const EVERYWHERE = ['get', 'import', 'export'] as const;

const TOY_PARAMS = declareParams({
  colour: { type: 'utf8-string', part: domainParameters, uses: [...EVERYWHERE, 'set', 'generate'] },
  pub: { type: 'octet-string', part: publicKey, uses: EVERYWHERE },
  priv: { type: 'octet-string', part: privateKey, uses: EVERYWHERE },
});

/** A key type with no cryptography in it, whose provider notes each call in `calls`. A signature is the provider's name. */
export function toyProvider(name, { keymgmt = {}, signature = {}, exportable = true, ...definition } = {}) {
  const calls = [];
  const noted = (table) =>
    Object.fromEntries(
      Object.entries(table)
        .filter(([, action]) => action)
        .map(([key, action]) => [key, (...args) => (calls.push(key), action(...args))]),
    );
  const manager = {
    new: () => ({}),
    free: (key) => void key.priv?.fill(0),
    has: (key, selection) => Boolean((!(selection & privateKey) || key.priv) && (!(selection & publicKey) || key.pub)),
    genInit: (_selection, params) => TOY_PARAMS.read(params),
    genSettableParams: () => TOY_PARAMS.list('generate'),
    genSetTemplate: (generation, template) => void (generation.colour ??= template.colour),
    gen(generation, onProgress) {
      onProgress({ potential: 3, iteration: 1 });
      return { ...generation, priv: Uint8Array.of(1), pub: Uint8Array.of(2) };
    },
    genCleanup: () => undefined,
    load: (reference) => ({ ...reference }),
    getParams: (key, names) => TOY_PARAMS.write(key, names),
    gettableParams: () => TOY_PARAMS.list('get'),
    setParams: (key, params) => void Object.assign(key, TOY_PARAMS.read(params)),
    settableParams: () => TOY_PARAMS.list('set'),
    import: (key, _selection, params) => void Object.assign(key, TOY_PARAMS.read(params)),
    importTypes: (selection) => TOY_PARAMS.list('import', selection),
    export(key, selection) {
      if (!exportable && selection & privateKey) throw new EvpError('ERR_NOT_EXPORTABLE', 'The key stays here');
      return TOY_PARAMS.write(key, TOY_PARAMS.list('export', selection));
    },
    exportTypes: (selection) => TOY_PARAMS.list('export', selection),
    queryOperationName: () => 'TOY-SIGNATURE',
    ...keymgmt,
  };
  const signer = { digestSign: () => Uint8Array.from(Buffer.from(name)), digestVerify: () => true, ...signature };
  const provider = defineProvider({
    name,
    algorithms: {
      keymgmt: [{ names: 'TOY:1.2.3.4', dispatch: noted(manager) }],
      signature: signature ? [{ names: 'TOY-SIGNATURE', dispatch: noted(signer) }] : [],
      store: [{ names: name, dispatch: { open: () => ({ type: 'TOY', reference: { pub: Uint8Array.of(9) } }) } }],
    },
    ...definition,
  });
  return { provider, calls, count: (call) => calls.filter((made) => made === call).length };
}

/** A provider with the least that a key manager needs. */
export function bareProvider(name, properties?, names = 'TOY') {
  return defineProvider({
    name,
    algorithms: { keymgmt: [{ names, properties, dispatch: { new: () => ({}), free() {}, has: () => true } }] },
  });
}
