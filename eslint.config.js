import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

// Hermes, React Native's engine, lacks these, or has them only in some versions or only on plain arrays.
const NOT_IN_HERMES = [
  ...['toSorted', 'toReversed', 'toSpliced', 'with', 'isWellFormed', 'toWellFormed'].map((property) => ({ property })),
  ...['Object', 'Map'].map((object) => ({ object, property: 'groupBy' })),
  ...['any', 'timeout'].map((property) => ({ object: 'AbortSignal', property })),
  { object: 'Array', property: 'fromAsync' },
  { object: 'Promise', property: 'withResolvers' },
].map((each) => ({ ...each, message: 'React Native may lack it. Write it plainly, as in [...list].sort().' }));

export default defineConfig(
  { ignores: ['dist', 'coverage', 'api', '**/node_modules'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs,mjs}'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      // Dispatch tables declare methods so that key types stay bivariant; none of them uses `this`.
      '@typescript-eslint/unbound-method': 'off',
      eqeqeq: 'error',
      // Jest's jsdom has none of these. src/common/unicode.ts does without them.
      'no-restricted-globals': ['error', 'TextEncoder', 'TextDecoder', 'structuredClone'],
      'no-restricted-imports': ['error', { name: '@noble/hashes/utils.js', importNames: ['utf8ToBytes'] }],
      'no-restricted-properties': ['error', ...NOT_IN_HERMES],
      'no-console': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: [
            ":not(ExpressionStatement, ExpressionStatement > ChainExpression) > CallExpression[callee.property.name='fill'][callee.object.type!='NewExpression']",
            ":matches(AssignmentExpression > .left, UpdateExpression > .argument)[computed=true][object.type='CallExpression']",
          ].join(),
          message:
            "Firefox's optimiser miscompiles a.subarray(i, j).fill(0)[0] = 1. Fill and index the array itself, in separate statements.",
        },
      ],
    },
  },
  {
    // `import('name' as string)` keeps an optional SDK's types out of the build.
    files: ['src/providers/cloud/{aws-kms,azure-kv,gcp-kms}.ts'],
    rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'off' },
  },
  {
    files: ['**/*.ts'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
);
