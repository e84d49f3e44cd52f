import { bigIntToBytes } from '../../../common/bytes.js';
import type { CurveSet } from '../../../ec/curve-set.js';
import { type EcGroup, EcPoint, type GroupEncoding } from '../../../ec/group.js';
import type { PointFormat } from '../../../ec/point-encoding.js';
import type { Param } from '../../../params/param.js';
import { requireParam } from '../../../params/table.js';
import { readGroup } from '../group-params.js';
import { checkEncoding } from '../key-data.js';
import { EC_PARAMS } from '../params.js';

/** An exported key as a writer needs it, with every setting decided. */
export class EcView {
  readonly group: EcGroup;
  readonly encoding: GroupEncoding;
  readonly pointFormat: PointFormat;
  readonly generatorFormat: PointFormat;
  readonly includesPublic: boolean;
  readonly priv: bigint | undefined;
  readonly #pub: Uint8Array | undefined;

  constructor(curves: CurveSet, params: readonly Param[]) {
    const values = EC_PARAMS.read(params);
    const { group, isExplicit } = readGroup(curves, values);
    const { encoding = isExplicit ? 'explicit' : 'named_curve' } = values;
    checkEncoding(group, encoding);
    this.group = group;
    // The Oakley curves have names but no OIDs, so OpenSSL spells them out.
    this.encoding = group.oid ? encoding : 'explicit';
    this.pointFormat = values['point-format'] ?? 'uncompressed';
    // A caller's point format, which stands before the key's own, holds for the generator too.
    const isOverridden = params.filter(({ key }) => key === 'point-format').length > 1;
    this.generatorFormat = (isOverridden ? undefined : values['generator-format']) ?? this.pointFormat;
    this.includesPublic = values['include-public'] !== 0;
    this.#pub = values.pub;
    this.priv = values.priv;
  }

  get hasPoint(): boolean {
    return this.#pub !== undefined;
  }

  get point(): EcPoint {
    return EcPoint.fromBytes(this.group, requireParam(this.#pub, 'pub', 'Writing an EC public key'));
  }

  /** The private key at the width of the order, if it is being written. */
  get scalar(): Uint8Array | undefined {
    return this.priv === undefined ? undefined : bigIntToBytes(this.priv, Math.ceil(this.group.orderBits / 8));
  }

  /** OpenSSL has a key type of its own for this curve, with other PEM labels. */
  get isSm2(): boolean {
    return this.group.name === 'SM2';
  }
}
