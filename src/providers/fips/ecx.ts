// FIPS 186-5 has EdDSA without Ed25519ctx. SP 800-56A has neither X25519 nor X448.
import { hexToBytes } from '@noble/hashes/utils.js';
import { ed25519, ed448, type EddsaScheme } from '../../algorithms/ecx/eddsa-schemes.js';
import { Eddsa, type Statement } from '../../algorithms/ecx/eddsa.js';
import { eddsaAlgorithms } from '../../algorithms/ecx/index.js';
import type { EddsaPolicy } from '../../algorithms/ecx/policy.js';
import { domainOf } from '../../algorithms/ecx/signature.js';
import { type KnownAnswerTest, runPairwiseTest } from '../../algorithms/shared/self-test.js';
import { runSync } from '../../common/task.js';
import { fipsRawKeyPolicy, notApproved } from './policy.js';
import type { ApprovedFamily } from './self-test.js';

function emptyMessage({ instances }: EddsaScheme): Statement {
  return { domain: domainOf(instances[0], new Uint8Array()), message: new Uint8Array() };
}

const fipsEddsaPolicy: EddsaPolicy = {
  ...fipsRawKeyPolicy,

  approveInstance({ name }) {
    if (name === 'Ed25519ctx')
      throw notApproved('FIPS 186-5 leaves out Ed25519ctx. Ed25519ph and Ed448 take a context');
  },

  approveNewKey(scheme, priv, pub, core) {
    const [eddsa, statement] = [new Eddsa(scheme, core), emptyMessage(scheme)];
    runPairwiseTest(core, scheme.type.name, runSync(eddsa.sign(priv, pub, statement)), (signature) =>
      runSync(eddsa.verify(pub, statement, signature)),
    );
  },
};

/** The first case in each of RFC 8032, 7.1 and 7.4: the empty message. Its signature must also verify, and for that message alone. */
function signatureTest(scheme: EddsaScheme, priv: string, pub: string, expected: string): KnownAnswerTest {
  const { name } = scheme.type;
  return {
    name,
    expected,
    run(core) {
      const [eddsa, statement] = [new Eddsa(scheme, core), emptyMessage(scheme)];
      const signature = runSync(eddsa.sign(hexToBytes(priv), hexToBytes(pub), statement));
      const verifies = (message: Uint8Array): boolean =>
        runSync(eddsa.verify(hexToBytes(pub), { ...statement, message }, signature));
      if (verifies(statement.message) && !verifies(Uint8Array.of(0))) return signature;
      throw core.enterErrorState(`${name} verification gave a wrong verdict`);
    },
  };
}

export const approvedEcx: ApprovedFamily = {
  algorithms: () => eddsaAlgorithms(fipsEddsaPolicy),
  knownAnswerTests: [
    signatureTest(
      ed25519,
      '9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60',
      'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a',
      'e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e065224901555fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b',
    ),
    signatureTest(
      ed448,
      '6c82a562cb808d10d632be89c8513ebf6c929f34ddfa8c9f63c9960ef6e348a3528c8a3fcc2f044e39a3fc5b94492f8f032e7549a20098f95b',
      '5fd7449b59b461fd2ce787ec616ad46a1da1342485a70e1f8a0ea75d80e96778edf124769b46c7061bd6783df1e50f6cd1fa1abeafe8256180',
      '533a37f6bbe457251f023c0d88f976ae2dfb504a843e34d2074fd823d41a591f2b233f034f628281f2fd7a22ddd47d7828c59bd0a21bfd3980ff0d2028d4b18a9df63e006c5d1c2d345b925d8dc00b4104852db99ac5c7cdda8530a113a0f4dbb61149f05a7363268c71d95808ff2e652600',
    ),
  ],
};
