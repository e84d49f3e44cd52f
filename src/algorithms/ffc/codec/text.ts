// What `openssl pkey -text` and `openssl pkeyparam -text` print.
import { bitLength } from '../../../common/bytes.js';
import type { KeyFilePart } from '../../../formats/key-codec.js';
import { dumpBytes, dumpInteger } from '../../../formats/text-dump.js';
import type { Param } from '../../../params/param.js';
import { DH_PARAMS, type FfcValues } from '../params.js';

const DSA_TITLES = { private: 'Private-Key', public: 'Public-Key', parameters: 'DSA-Parameters' };
const DH_TITLES = { private: 'DH Private-Key', public: 'DH Public-Key', parameters: 'DH Parameters' };

export function dumpDsaKey(params: readonly Param[], part: KeyFilePart): string {
  return dumpKey(DH_PARAMS.read(params), DSA_TITLES[part], 'priv:', 'pub: ');
}

export function dumpDhKey(params: readonly Param[], part: KeyFilePart): string {
  return dumpKey(DH_PARAMS.read(params), DH_TITLES[part], 'private-key:', 'public-key:');
}

function dumpKey(values: FfcValues, title: string, privateLabel: string, publicLabel: string): string {
  return [
    `${title}: (${bitLength(values.p ?? 0n)} bit)\n`,
    dumpInteger(privateLabel, values.priv),
    dumpInteger(publicLabel, values.pub),
    values.group ? `GROUP: ${values.group}\n` : dumpDomain(values),
    values.priv_len ? `recommended-private-length: ${values.priv_len} bits\n` : '',
  ].join('');
}

function dumpDomain({ p, q, g, j, seed, gindex = -1, pcounter = -1, hindex = 0 }: FfcValues): string {
  return [
    dumpInteger('P:   ', p),
    dumpInteger('Q:   ', q),
    dumpInteger('G:   ', g),
    dumpInteger('J:   ', j),
    dumpBytes('SEED:', seed),
    gindex < 0 ? '' : `gindex: ${gindex}\n`,
    pcounter < 0 ? '' : `pcounter: ${pcounter}\n`,
    hindex === 0 ? '' : `h: ${hindex}\n`,
  ].join('');
}
