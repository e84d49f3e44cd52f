// The layers of docs/architecture.md. A folder may import what its row names, and what those import.
const LAYERS = {
  common: [],
  params: ['common'],
  core: ['params'],
  evp: ['core'],
  math: ['common'],
  encoding: ['common'],
  ec: ['math', 'encoding'],
  formats: ['core', 'encoding'],
  algorithms: ['formats', 'ec'],
  kit: ['evp', 'algorithms'],
  providers: ['kit'],
  interop: ['providers'],
  config: ['providers'],
};

const PUBLIC_ENTRIES = Object.values(require('./package.json').exports)
  .filter((target) => typeof target === 'object')
  .map((target) => target.default.replace('./dist/', '^src/').replace('.js', '\\.ts$'));

const reach = (layer) => [layer, ...LAYERS[layer].flatMap(reach)];

module.exports = {
  forbidden: [
    { name: 'no-cycles', severity: 'error', from: { path: '^src' }, to: { circular: true } },
    ...Object.keys(LAYERS).map((layer) => ({
      name: `layer-${layer}`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: '^src/', pathNot: `^src/(${[...new Set(reach(layer))].join('|')})/` },
    })),
    ...['openssl', 'cli'].map((layer) => ({
      name: `public-api-only-${layer}`,
      severity: 'error',
      from: { path: `^src/${layer}/` },
      to: { path: '^src/', pathNot: [`^src/(${layer}|common)/`, ...PUBLIC_ENTRIES] },
    })),
    {
      name: 'as-a-third-party',
      comment: 'ML-DSA shows that the public toolkit is enough. It names core/key-types only to add its types.',
      severity: 'error',
      from: { path: '^src/algorithms/ml-dsa/' },
      to: { path: '^src/', pathNot: '^src/(algorithms/(ml-dsa/|shared/toolkit\\.ts$)|core/key-types\\.ts$)' },
    },
    {
      name: 'portable',
      comment: 'Everything else must run in a browser.',
      severity: 'error',
      from: {
        path: '^src/',
        pathNot: [
          '^src/(cli|config|providers/(node|pkcs11|ssh-agent))/',
          '^src/interop/key-object\\.ts$',
          'file-store\\.ts$',
        ],
      },
      to: { dependencyTypes: ['core'] },
    },
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
  },
};
