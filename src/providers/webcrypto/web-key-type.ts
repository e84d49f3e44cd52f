import type { Core } from '../../core/dispatch/core.js';
import type { Generation, KeyOrder, KeyType } from '../../kit/backed/key-type.js';
import type { Param } from '../../params/param.js';
import type { ImportAlgorithm } from './key.js';

/** What WebCrypto does with one key type. */
export interface WebKeyType {
  readonly type: KeyType;
  /** Every purpose that this key can serve, the usual one first. Declines a key that WebCrypto has no use for. */
  purposes(portable: unknown): readonly ImportAlgorithm[];
  /** The argument for `generateKey`, and the parameters that the new key has besides. Declines what it cannot ask for. */
  plan(
    generation: Generation,
    core: Core,
  ): { algorithm: ImportAlgorithm; settings?: readonly Param[]; order?: KeyOrder };
  /** The public half of a private key that cannot be extracted, if its behaviour gives that away. */
  recover?(privateKey: CryptoKey): Promise<readonly Param[] | undefined>;
}
