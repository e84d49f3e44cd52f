import { VERSION } from '../../common/version.js';
import { combineAlgorithms } from '../../core/dispatch/operations.js';
import { defineProvider } from '../../core/loading/define-provider.js';
import { supportAlgorithms } from '../../kit/backed/support.js';
import { nodeCiphers } from './ciphers.js';
import { nodeDigests } from './digests.js';
import { nodeEc } from './ec.js';
import { nodeEcx } from './ecx.js';
import { nodeFfc } from './ffc.js';
import { nodeKdfs } from './kdfs.js';
import { NODE } from './key.js';
import { nodeMlKem } from './ml-kem.js';
import { nodePqSignatures } from './pq-signatures.js';
import { nodeRsa } from './rsa.js';

/** Keys, signatures, key exchange, digests, KDFs and some ciphers through `node:crypto`. It declines what Node cannot do. */
export default defineProvider({
  name: NODE,
  version: VERSION,
  algorithms() {
    const { algorithms, digests, hashOf } = nodeDigests();
    return combineAlgorithms(
      nodeEc(digests),
      nodeEcx(),
      nodeRsa(digests),
      nodeFfc(digests),
      nodeMlKem(),
      nodePqSignatures(),
      nodeCiphers(),
      algorithms,
      supportAlgorithms(nodeKdfs(digests, hashOf)),
    );
  },
});
