// PEM for a key type whose encoder writes DER alone, and the other way round.
import { decodeBase64 } from '../../common/base64.js';
import { isBytes } from '../../common/bytes.js';
import type { Core } from '../../core/dispatch/core.js';
import { ANY_KEY_TYPE, type EncoderDispatch, type WriteRequest } from '../../core/dispatch/key-files.js';
import type { Algorithm } from '../../core/dispatch/operations.js';
import { outline } from '../../encoding/der-outline.js';
import { writePem } from '../../encoding/pem-writer.js';
import { KeyPart } from '../../params/selection.js';
import type { ParamDescriptor } from '../../params/types.js';
import { unlessDamaged } from '../damage.js';
import { PKCS8, SPKI } from '../key-info.js';

export type Armour = 'der' | 'pem';

/** A structure that an encoder wrote. Bare DER has a label only if it is PKCS#8 or a SubjectPublicKeyInfo. */
export interface Block {
  readonly label: string;
  readonly der: Uint8Array;
  readonly shape: string;
}

/** What a container makes of a block, or `undefined` if it has no use for this one. */
export interface Wrapping {
  readonly properties?: string;
  /** The parts of which a key must have one. */
  readonly parts: number;
  readonly takes?: readonly ParamDescriptor[];
  wrap(block: Block, output: Armour, request: WriteRequest, core: Core): string | Uint8Array | undefined;
}

const PLAIN_PEM = /^-----BEGIN ([^\r\n]+)-----\r?\n([\w+/=\r\n]+)-----END \1-----\s*$/;

export function blockOf(written: unknown, { selection }: WriteRequest): Block | undefined {
  const pem = typeof written === 'string' ? PLAIN_PEM.exec(written) : undefined;
  const der = pem ? decodeBase64(pem[2].replace(/\s/g, '')) : written;
  if (!isBytes(der)) return undefined;
  const shape = unlessDamaged(() => outline(der));
  if (shape === undefined) return undefined;
  const usual = selection & KeyPart.privateKey ? PKCS8 : SPKI;
  const label = pem?.[1] ?? (usual.shape.test(shape) ? usual.labels[0] : undefined);
  return label === undefined ? undefined : { label, der, shape };
}

export function armoured(output: Armour, label: string, der: Uint8Array): string | Uint8Array {
  return output === 'pem' ? writePem(label, der) : der;
}

/** The encoder that applies `wrapping` to what any key type writes as `input`. */
export function containerOf(input: Armour, output: Armour, wrapping: Wrapping): Algorithm<EncoderDispatch> {
  return {
    names: ANY_KEY_TYPE,
    properties: `fips=yes,input=${input},output=${output}${wrapping.properties ?? ''}`,
    dispatch: {
      doesSelection: (selection) => (selection & wrapping.parts) !== 0,
      encode(_params, request, core) {
        const written = request.inner?.(wrapping.takes) ?? '';
        const block = blockOf(written, request);
        return (block && wrapping.wrap(block, output, request, core)) ?? written;
      },
    },
  };
}

const plain: Wrapping = { parts: KeyPart.keypair, wrap: ({ label, der }, output) => armoured(output, label, der) };

export const pemContainers = [containerOf('der', 'pem', plain), containerOf('pem', 'der', plain)];
