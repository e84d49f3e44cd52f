import { bytesToBigInt } from '../../../common/bytes.js';
import { EvpError } from '../../../common/errors.js';
import type { CurveSet } from '../../../ec/curve-set.js';
import type { EcGroup } from '../../../ec/group.js';
import { type EncodedCurveParameters, readEcParameters } from '../../../ec/parameters-der.js';
import { pointFormatOf } from '../../../ec/point-encoding.js';
import { parseSequence } from '../../../encoding/algorithm-identifier.js';
import { DerReader } from '../../../encoding/der-reader.js';
import { bitString, explicit, integer, octetString, sequence } from '../../../encoding/der-writer.js';
import type { DerForm, KeyInfoForm } from '../../../formats/key-codec.js';
import type { Param } from '../../../params/param.js';
import { requireParam } from '../../../params/table.js';
import type { EcSources } from '../group-params.js';
import { EC_PARAMS } from '../params.js';
import { EcView } from './view.js';

/** An OID, or explicit values. */
type Domain = string | EncodedCurveParameters;

interface Sec1Fields {
  readonly priv: bigint;
  readonly domain: Domain | undefined;
  readonly pub: Uint8Array | undefined;
}

function curveName(curves: CurveSet, oid: string): string {
  const name = curves.find(oid)?.constants.name;
  if (name) return name;
  throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `The key is on the curve ${oid}, which is not a built-in one`);
}

/** A key keeps the encoding and the point format that its file had. */
function toParams(curves: CurveSet, domain: Domain, key: EcSources = {}, pub?: Uint8Array): Param[] {
  if (typeof domain === 'string') {
    return EC_PARAMS.write({
      group: curveName(curves, domain),
      ...key,
      pub,
      'point-format': pub && pointFormatOf(pub),
    });
  }
  const { fieldType, ...values } = domain;
  const [format, generatorFormat] = [pub ?? domain.generator, domain.generator].map(pointFormatOf);
  return EC_PARAMS.write({
    'field-type': fieldType,
    ...values,
    encoding: 'explicit',
    ...key,
    pub,
    'point-format': format,
    'generator-format': generatorFormat === format ? undefined : generatorFormat,
  });
}

function parseDomain(der: Uint8Array | undefined): Domain | undefined {
  return der && DerReader.parse(der, 'the EC parameters', readEcParameters);
}

function required(domain: Domain | undefined): Domain {
  if (domain) return domain;
  throw new EvpError('ERR_DECODE_FAILED', 'Expected the curve in the EC key, found none');
}

function groupOf(curves: CurveSet, domain: Domain): EcGroup {
  return typeof domain === 'string' ? curves.fromName(curveName(curves, domain)) : curves.fromParameters(domain);
}

function writeDomain({ group, encoding, generatorFormat }: EcView): Uint8Array {
  return group.toDer({ encoding, pointFormat: generatorFormat });
}

/**
 * ECPrivateKey ::= SEQUENCE {                        -- RFC 5915, section 3
 *   version    INTEGER { ecPrivkeyVer1(1) },
 *   privateKey OCTET STRING,
 *   parameters [0] ECPKParameters OPTIONAL,
 *   publicKey  [1] BIT STRING OPTIONAL }
 */
function readSec1(fields: DerReader): Sec1Fields {
  const { offset } = fields;
  // Some writers put 0, which OpenSSL lets pass.
  if (fields.smallInteger('the version') > 1) throw fields.failure('expected version 1 of ECPrivateKey', offset);
  return {
    priv: bytesToBigInt(fields.octetString('the private key')),
    domain: fields.optionalExplicit(0, 'the curve', readEcParameters),
    pub: fields.optionalExplicit(1, 'the public key', (inner) => inner.bitString('the public key')),
  };
}

function writeSec1(view: EcView, domain: Uint8Array | undefined): Uint8Array {
  const pub = view.includesPublic && view.hasPoint ? bitString(view.point.toBytes(view.pointFormat)) : undefined;
  const scalar = requireParam(view.scalar, 'priv', 'Writing an EC private key');
  return sequence(integer(1), octetString(scalar), explicit(0, domain), explicit(1, pub));
}

/** As in OpenSSL, a key that came without its public half is written without it again. */
function privateParams(curves: CurveSet, { priv, domain, pub }: Sec1Fields, outerPublic?: Uint8Array): Param[] {
  const key = { priv, 'encoded-pub-key': outerPublic, 'include-public': pub ? undefined : 0 };
  return toParams(curves, required(domain), key, pub);
}

export const sec1Form = (curves: CurveSet): DerForm => ({
  labels: ['EC PRIVATE KEY', 'SM2 PRIVATE KEY', 'ECDSA PRIVATE KEY'],
  labelFor: (params) => (new EcView(curves, params).isSm2 ? 'SM2 PRIVATE KEY' : 'EC PRIVATE KEY'),
  shape: /^\{int octets( \[0\])?( \[1\])?\}$/,
  read: (reader) => privateParams(curves, reader.sequence('the ECPrivateKey', readSec1)),
  write(params) {
    const view = new EcView(curves, params);
    return writeSec1(view, writeDomain(view));
  },
});

export const parametersForm = (curves: CurveSet): DerForm => ({
  labels: ['EC PARAMETERS', 'SM2 PARAMETERS'],
  labelFor: (params) => (new EcView(curves, params).isSm2 ? 'SM2 PARAMETERS' : 'EC PARAMETERS'),
  shape: /^(oid|\{int seq seq octets int( int)?\})$/,
  read: (reader) => toParams(curves, readEcParameters(reader)),
  write: (params) => writeDomain(new EcView(curves, params)),
});

/** RFC 5915, section 2: the curve stands in the AlgorithmIdentifier, and some writers repeat it inside. */
export const pkcs8Form = (curves: CurveSet): KeyInfoForm => ({
  read({ parameters, key, publicKey }) {
    const inner = parseSequence(key, 'the ECPrivateKey', readSec1);
    const outer = parseDomain(parameters);
    if (inner.domain && outer && !groupOf(curves, inner.domain).equals(groupOf(curves, outer))) {
      throw new EvpError(
        'ERR_DECODE_FAILED',
        'Expected one curve, but the PrivateKeyInfo and its ECPrivateKey name two',
      );
    }
    return privateParams(curves, { ...inner, domain: inner.domain ?? outer }, publicKey);
  },
  write(params) {
    const view = new EcView(curves, params);
    return { parameters: writeDomain(view), key: writeSec1(view, undefined) };
  },
});

/** RFC 5480, section 2. */
export const spkiForm = (curves: CurveSet): KeyInfoForm => ({
  read: ({ parameters, key }) => toParams(curves, required(parseDomain(parameters)), {}, key),
  write(params) {
    const view = new EcView(curves, params);
    return { parameters: writeDomain(view), key: view.point.toBytes(view.pointFormat) };
  },
});
