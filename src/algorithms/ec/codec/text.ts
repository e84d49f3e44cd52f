import type { CurveSet } from '../../../ec/curve-set.js';
import type { KeyFilePart } from '../../../formats/key-codec.js';
import { dumpBytes, dumpInteger } from '../../../formats/text-dump.js';
import type { Param } from '../../../params/param.js';
import { basisSources } from '../group-params.js';
import { EcView } from './view.js';

const TITLES: Record<KeyFilePart, string> = {
  private: 'Private-Key',
  public: 'Public-Key',
  parameters: 'EC-Parameters',
};

/** What `openssl pkey -text` prints. */
export function dumpEcKey(curves: CurveSet, params: readonly Param[], part: KeyFilePart): string {
  const view = new EcView(curves, params);
  const { group } = view;
  return [
    part === 'parameters' && view.isSm2 ? '' : `${TITLES[part]}: (${group.orderBits} bit)\n`,
    dumpBytes('priv:', view.scalar),
    view.hasPoint ? dumpBytes('pub:', view.point.toBytes(view.pointFormat)) : '',
    view.encoding === 'explicit' ? dumpExplicit(view) : `ASN1 OID: ${group.name}\n`,
    view.encoding === 'named_curve' && group.nistName ? `NIST CURVE: ${group.nistName}\n` : '',
  ].join('');
}

function dumpExplicit({ group, generatorFormat }: EcView): string {
  const basis = basisSources(group)['basis-type'];
  return [
    `Field Type: ${group.fieldType}\n`,
    typeof basis === 'string' ? `Basis Type: ${basis}\n` : '',
    dumpInteger(basis ? 'Polynomial:' : 'Prime:', group.p),
    dumpInteger('A:   ', group.a),
    dumpInteger('B:   ', group.b),
    dumpBytes(`Generator (${generatorFormat}):`, group.generator.toBytes(generatorFormat)),
    dumpInteger('Order: ', group.order),
    dumpInteger('Cofactor: ', group.cofactor ?? 0n),
    dumpBytes('Seed:', group.seed),
  ].join('');
}
