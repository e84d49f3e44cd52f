// Writes a report of each entry point's public API to api/. With --check, fails if one has changed.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints } from './entry-points.js';

const isCheck = process.argv.includes('--check');
const scratch = mkdtempSync(join(tmpdir(), 'evpkit-api-'));
const quiet = { default: { logLevel: 'none' } };

function configOf({ specifier, types }) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        // A type that only a signature mentions is promised too.
        includeForgottenExports: true,
        reportFileName: specifier.replaceAll('/', '-'),
        reportFolder: resolve('api'),
        reportTempFolder: scratch,
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
}

mkdirSync('api', { recursive: true });
const configs = entryPoints.map(configOf);
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: entryPoints.map(({ types }) => resolve(types)),
});
for (const [index, config] of configs.entries()) {
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: !isCheck,
    compilerState,
    messageCallback,
  });
  if (errorCount === 0 && !(isCheck && apiReportChanged)) continue;
  console.error(
    `The API of ${entryPoints[index].specifier} does not match its report. If that is meant, run: npm run api`,
  );
  process.exitCode = 1;
}
rmSync(scratch, { recursive: true });
