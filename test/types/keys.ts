// Compiled, never run. Each @ts-expect-error fails the check if its line does compile.
import { KeyMgmt, type Param, PKey } from 'evpkit';
import { declareParams } from 'evpkit/provider';

const message = new Uint8Array();
const key = PKey.generate('EC', { group: 'P-256', 'pkcs11.label': 'mine' });
const general: PKey[] = [key, PKey.generate('RSA', { bits: 2048 }), PKey.decode('')];
const data: Param[] = key.toData();
const text: string = key.encode({ format: 'pem' });
const manager: KeyMgmt = KeyMgmt.fetch('EC');

new Blob([key.sign(message), key.encodedPublicKey(), key.encode({ format: 'der' })]);
key.derive(key, { 'ecdh-cofactor-mode': 1 });
key.sign(message, { digest: manager.name, 'low-s': true });
general[0].sign(message, { anything: text });
PKey.fromData('EC', data).getBnParam('qx');
PKey.fromData(key.type, { anything: 1n });
PKey.generate('EC', {}, { template: key });

// @ts-expect-error -- a misspelt name
PKey.generate('EC', { gruop: 'P-256' });
// @ts-expect-error -- the type's name counts in any letter case
PKey.generate('ec', { gruop: 'P-256' });
// @ts-expect-error -- a name of another use
PKey.generate('EC', { group: 'P-256', priv: 1n });
// @ts-expect-error -- a value of the wrong type
PKey.fromData('EC', { group: 'P-256', priv: '1' });
// @ts-expect-error -- a misspelt name of an operation
key.sign(message, { digets: 'SHA256' });
// @ts-expect-error -- a getter of the wrong type
key.getBnParam('group');

export const TOY_PARAMS = declareParams({ colour: { type: 'utf8-string', uses: ['generate'] } });
declare module 'evpkit' {
  interface KeyTypes {
    TOY: { keymgmt: typeof TOY_PARAMS };
  }
}
PKey.generate('TOY', { colour: 'red' });
// @ts-expect-error -- a misspelt name of a third party's type
PKey.generate('TOY', { color: 'red' });
