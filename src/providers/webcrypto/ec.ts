import { ECDH_PARAMS } from '../../algorithms/ec/ecdh.js';
import { runAsync } from '../../common/task.js';
import type { KeyExchangeDispatch } from '../../core/dispatch/key-operations.js';
import type { Algorithms } from '../../core/dispatch/operations.js';
import { EcGroup } from '../../ec/built-in-curves.js';
import { cannot } from '../../kit/backed/decline.js';
import { backedDhkem } from '../../kit/backed/dhkem.js';
import { DssJob } from '../../kit/backed/dss.js';
import { checkEcdh, ecKeyOf, ecKeyType, planEcKey, recoverPublicKey, sharedEcdsa } from '../../kit/backed/ec.js';
import { checkedExchange } from '../../kit/platform/checked-exchange.js';
import { Param } from '../../params/param.js';
import { deriveBits, type ImportAlgorithm, WEBCRYPTO, type WebKey, withSubtle } from './key.js';
import { webKeyManagement } from './keymgmt.js';
import { digests, type WebPlanner, webSignature } from './signature.js';

const CURVES = ['P-256', 'P-384', 'P-521'];

function purposeOn(group: EcGroup, name: 'ECDSA' | 'ECDH'): ImportAlgorithm {
  const { nistName = '' } = group;
  if (CURVES.includes(nistName)) return { name, namedCurve: nistName };
  throw cannot(WEBCRYPTO, `use ${group.toString()}. It has ${CURVES.join(', ')}`);
}

const ecdsa: WebPlanner = (use, key, params, core) => {
  const { group } = ecKeyOf(key.portable);
  const job = new DssJob(WEBCRYPTO, use, key, group.order, params);
  const hash = digests.nameOf(job.digest(core), job.values.properties);
  const scheme = `ECDSA on ${group.toString()} with ${hash}`;
  return { ...job.onPlatform(core), scheme, purpose: purposeOn(group, 'ECDSA'), options: { hash } };
};

const ecdh: KeyExchangeDispatch<WebKey> = {
  settableCtxParams: () => ECDH_PARAMS.list(),
  async deriveAsync(key, peer, params, core) {
    const job = checkEcdh(WEBCRYPTO, key, peer, params, core);
    const purpose = purposeOn(ecKeyOf(key.portable).group, 'ECDH');
    const derive = (other: WebKey): Promise<Uint8Array> => deriveBits(key, other, purpose, job.length, core);
    return runAsync(checkedExchange(WEBCRYPTO, job, [key, peer], derive, core));
  },
};

function recover(privateKey: CryptoKey): Promise<Param[] | undefined> {
  const { name, namedCurve } = privateKey.algorithm as EcKeyAlgorithm;
  return withSubtle(async (subtle) => {
    if (name !== 'ECDSA') return undefined;
    const probe = crypto.getRandomValues(new Uint8Array(32));
    const sign = async (): Promise<Uint8Array> =>
      new Uint8Array(await subtle.sign({ name, hash: 'SHA-256' }, privateKey, probe));
    const digest = new Uint8Array(await subtle.digest('SHA-256', probe));
    const point = recoverPublicKey(EcGroup.fromName(namedCurve), digest, [await sign(), await sign()]);
    return [Param.utf8String('group', namedCurve), Param.octetString('pub', point.toBytes())];
  });
}

export function webEc(): Algorithms {
  const type = ecKeyType();
  return {
    keymgmt: [
      webKeyManagement({
        type,
        purposes: (portable) => (['ECDSA', 'ECDH'] as const).map((name) => purposeOn(ecKeyOf(portable).group, name)),
        plan(generation, core) {
          const { group, settings, order } = planEcKey(WEBCRYPTO, type, generation, core);
          return { algorithm: purposeOn(group, 'ECDSA'), settings, order };
        },
        recover,
      }),
    ],
    signature: [{ names: 'ECDSA', dispatch: webSignature(sharedEcdsa(), ecdsa) }],
    keyexch: [{ names: 'ECDH', dispatch: ecdh }],
    kem: [{ names: type.names, dispatch: backedDhkem({ provider: WEBCRYPTO, exchange: ecdh }) }],
  };
}
