// For `node --import`. A client that a provider makes for itself gets a stand-in's address and dummy credentials,
// so that no SDK looks for real ones. `STAND_IN` holds the stand-in's settings, and without it there is no SDK.
import { register } from 'node:module';
import { isMainThread } from 'node:worker_threads';

const SETTINGS = process.env.STAND_IN;

const SHIMS = {
  '@aws-sdk/client-kms': `
    import * as sdk from '@aws-sdk/client-kms';
    export class KMS extends sdk.KMS {
      constructor({ region, endpoint = settings.endpoint }) {
        if (endpoint !== settings.endpoint) throw new Error('That is no stand-in');
        super({ ...settings, region: region ?? 'us-east-1' });
      }
    }`,
  '@google-cloud/kms': `
    import sdk from '@google-cloud/kms';
    import gax from 'google-gax';
    export class KeyManagementServiceClient extends sdk.KeyManagementServiceClient {
      constructor() {
        const authClient = new gax.googleAuthLibrary.PassThroughClient();
        super({ ...settings, authClient, sslCreds: gax.grpc.credentials.createInsecure() });
      }
    }`,
  '@azure/keyvault-keys': `
    import * as sdk from '@azure/keyvault-keys';
    export class KeyClient extends sdk.KeyClient {
      constructor(url, credential) {
        if (url !== 'https://ci.vault.azure.net') throw new Error('A token was about to go to ' + url);
        super(settings.url, credential, settings);
      }
    }`,
  '@azure/identity': `
    export class DefaultAzureCredential {
      getToken = async () => ({ token: 'dummy-token', expiresOnTimestamp: Date.now() + 3_600_000 });
    }`,
};

export function resolve(specifier, context, next) {
  if (!(specifier in SHIMS) || context.parentURL.startsWith(import.meta.url)) return next(specifier, context);
  if (!SETTINGS) throw new Error(`Cannot find package '${specifier}'`);
  return { url: `${import.meta.url}?${specifier}`, shortCircuit: true };
}

export function load(url, context, next) {
  const shim = SHIMS[url.replace(`${import.meta.url}?`, '')];
  if (!shim) return next(url, context);
  return { format: 'module', source: `const settings = ${SETTINGS};${shim}`, shortCircuit: true };
}

if (isMainThread) register(import.meta.url);
