// Takes the place of src/config/import-module.ts in the CommonJS build, since Jest's sandbox has no `import()`.
import { fileURLToPath } from 'node:url';
import { constants, runInThisContext } from 'node:vm';

export async function importModule(specifier) {
  const isFile = specifier.startsWith('file:');
  try {
    // A module that loads in the sandbox shares its copy of evpkit, and its mocks.
    return { default: module.require(isFile ? fileURLToPath(specifier) : specifier) };
  } catch (error) {
    const isEsModule = error?.name === 'SyntaxError' || /^ERR_REQUIRE_/.test(error?.code);
    if (!isFile || !isEsModule) throw error;
    const options = { importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
    return runInThisContext('(url) => import(url)', options)(specifier);
  }
}
