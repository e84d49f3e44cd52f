import { EvpError } from '../common/errors.js';

/** The parts of a key, as providers see them: the `OSSL_KEYMGMT_SELECT_*` bits. */
export const KeyPart = Object.freeze({
  privateKey: 0x01,
  publicKey: 0x02,
  domainParameters: 0x04,
  otherParameters: 0x80,
  allParameters: 0x84,
  keypair: 0x03,
  all: 0x87,
} as const);

/** How much of a key a call concerns. Each choice includes the key's parameters. */
export const Selection = Object.freeze({
  /** `EVP_PKEY_KEY_PARAMETERS` */
  parameters: 0x84,
  /** `EVP_PKEY_PRIVATE_KEY` */
  privateKey: 0x85,
  /** `EVP_PKEY_PUBLIC_KEY` */
  publicKey: 0x86,
  /** `EVP_PKEY_KEYPAIR` */
  keypair: 0x87,
} as const);

/** A `Selection` constant, or any union of `KeyPart` bits. */
export type Selection = number;

/** Returns `value` if it is a selection, and throws `ERR_INVALID_ARGUMENT` if not. */
export function expectSelection(value: unknown): Selection {
  if (typeof value === 'number' && (value & KeyPart.all) === value) return value;
  throw new EvpError(
    'ERR_INVALID_ARGUMENT',
    'The selection must be Selection.parameters, publicKey, privateKey or keypair',
  );
}
