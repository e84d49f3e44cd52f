// Writes the public API of every entry point to api/evpkit.api.md. With --check, fails if it has changed.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { entryPoints } from './entry-points.js';

const isCheck = process.argv.includes('--check');
const scratch = mkdtempSync(join(tmpdir(), 'evpkit-api-'));
const quiet = { default: { logLevel: 'none' } };

// A namespace for each entry point, so that a type that several of them share is listed once.
const index = resolve('dist/types/entry-points.d.ts');
const namespaces = entryPoints.map(
  ({ specifier, types }) =>
    `export * as ${specifier.replaceAll('/', '_').replaceAll('-', '$')} from '../../${types.replace('.d.ts', '.js')}';\n`,
);

const compilerOptions = { module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
const configObject = {
  projectFolder: resolve('.'),
  mainEntryPointFilePath: index,
  newlineKind: 'lf',
  compiler: { overrideTsconfig: { compilerOptions, files: [index] } },
  // A type that only a signature mentions is promised too.
  apiReport: {
    enabled: true,
    includeForgottenExports: true,
    reportFileName: 'evpkit',
    reportFolder: resolve('api'),
    reportTempFolder: scratch,
  },
  messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
};

try {
  mkdirSync('api', { recursive: true });
  writeFileSync(index, namespaces.join(''));
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: resolve('package.json') });
  const messageCallback = (message) => (message.handled = message.logLevel !== 'error');
  const { apiReportChanged, errorCount } = Extractor.invoke(config, { localBuild: !isCheck, messageCallback });
  if (errorCount > 0 || (isCheck && apiReportChanged)) {
    console.error('The public API does not match api/evpkit.api.md. If the change is meant, run: npm run api');
    process.exitCode = 1;
  }
} finally {
  rmSync(index, { force: true });
  rmSync(scratch, { recursive: true });
}
