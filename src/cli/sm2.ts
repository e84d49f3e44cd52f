import { EvpError, Param, type PKey } from '../index.js';

/** OpenSSL's command gives any key on the curve SM2 to the SM2 algorithms, so it would reject what ECDSA makes of one. */
export function refuseSm2(key: PKey): void {
  if (!key.isA('EC') || !Param.locate(key.gettableParams(), 'group')) return;
  if (Param.locate(key.getParams(['group']), 'group')?.value !== 'SM2') return;
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    'With a key on the curve SM2, OpenSSL signs and encrypts by the SM2 algorithms, which evpkit does not have',
  );
}
