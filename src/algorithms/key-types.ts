import type { EcKeyTypes } from './ec/index.js';
import type { EcxKeyTypes } from './ecx/index.js';
import type { FfcKeyTypes } from './ffc/index.js';
import type { MacKeyTypes } from './mac/index.js';
import type { MlKemKeyTypes } from './ml-kem/index.js';
import type { RsaKeyTypes } from './rsa/index.js';

/** The parameter tables of the key types that evpkit ships. */
export interface BuiltInKeyTypes
  extends EcKeyTypes, EcxKeyTypes, FfcKeyTypes, MacKeyTypes, MlKemKeyTypes, RsaKeyTypes {}
