// An EC_KEY_METHOD is a plain object, so these only copy it and read and write its members.
import { EvpError } from '../common/errors.js';
import { isNull, queued } from './conventions.js';
import { type EC_KEY_METHOD, EC_KEY_OpenSSL, expectMethod, type WholeMethod } from './ec-key-method.js';

type Member<Name extends keyof WholeMethod> = WholeMethod[Name] | null;
type Members<Name extends keyof WholeMethod> = { [Each in Name]: Member<Each> };

function read<Name extends keyof WholeMethod>(meth: EC_KEY_METHOD, ...names: Name[]): Members<Name> {
  const whole = { ...EC_KEY_OpenSSL(), ...expectMethod(meth) };
  return Object.fromEntries(names.map((name) => [name, whole[name]])) as Members<Name>;
}

function write(meth: EC_KEY_METHOD, members: EC_KEY_METHOD): void {
  if (Object.isFrozen(expectMethod(meth)))
    throw new EvpError('ERR_INVALID_STATE', 'This method is const. Change a copy from EC_KEY_METHOD_new');
  Object.assign(meth, expectMethod(members));
}

/** `{ ...method }`. From `null`, a method whose every function is `null`. */
export const EC_KEY_METHOD_new = queued((meth: EC_KEY_METHOD | null): EC_KEY_METHOD =>
  isNull(meth)
    ? Object.fromEntries(Object.keys(EC_KEY_OpenSSL()).map((name) => [name, null]))
    : { ...expectMethod(meth) },
);

/** Not needed. */
export const EC_KEY_METHOD_free: (meth: EC_KEY_METHOD | null) => void = () => undefined;

/** `method.generate` */
export const EC_KEY_METHOD_get_keygen = queued((meth: EC_KEY_METHOD): Member<'keygen'> => read(meth, 'keygen').keygen);

/** `method.generate` */
export const EC_KEY_METHOD_set_keygen = queued((meth: EC_KEY_METHOD, keygen: Member<'keygen'>): void =>
  write(meth, { keygen }),
);

/** `method.deriveSecret` */
export const EC_KEY_METHOD_get_compute_key = queued(
  (meth: EC_KEY_METHOD): Member<'compute_key'> => read(meth, 'compute_key').compute_key,
);

/** `method.deriveSecret` */
export const EC_KEY_METHOD_set_compute_key = queued((meth: EC_KEY_METHOD, compute_key: Member<'compute_key'>): void =>
  write(meth, { compute_key }),
);

/** `method.sign` and `method.signSetup` */
export const EC_KEY_METHOD_get_sign = queued((meth: EC_KEY_METHOD): Members<'sign' | 'sign_setup' | 'sign_sig'> =>
  read(meth, 'sign', 'sign_setup', 'sign_sig'),
);

/** `method.sign` and `method.signSetup` */
export const EC_KEY_METHOD_set_sign = queued(
  (meth: EC_KEY_METHOD, sign: Member<'sign'>, sign_setup: Member<'sign_setup'>, sign_sig: Member<'sign_sig'>): void =>
    write(meth, { sign, sign_setup, sign_sig }),
);

/** `method.verify` */
export const EC_KEY_METHOD_get_verify = queued((meth: EC_KEY_METHOD): Members<'verify' | 'verify_sig'> =>
  read(meth, 'verify', 'verify_sig'),
);

/** `method.verify` */
export const EC_KEY_METHOD_set_verify = queued(
  (meth: EC_KEY_METHOD, verify: Member<'verify'>, verify_sig: Member<'verify_sig'>): void =>
    write(meth, { verify, verify_sig }),
);

/** `{ ...method }`. From `null`, a method whose three ECDSA functions are `null`. */
export const ECDSA_METHOD_new = (meth: EC_KEY_METHOD | null): EC_KEY_METHOD =>
  EC_KEY_METHOD_new(meth ?? { sign_sig: null, sign_setup: null, verify_sig: null });

/** Not needed. */
export const ECDSA_METHOD_free = EC_KEY_METHOD_free;

/** `method.sign` */
export const ECDSA_METHOD_set_sign = queued((meth: EC_KEY_METHOD, sign_sig: Member<'sign_sig'>): void =>
  write(meth, { sign_sig }),
);

/** `method.signSetup` */
export const ECDSA_METHOD_set_sign_setup = queued((meth: EC_KEY_METHOD, sign_setup: Member<'sign_setup'>): void =>
  write(meth, { sign_setup }),
);

/** `method.verify` */
export const ECDSA_METHOD_set_verify = queued((meth: EC_KEY_METHOD, verify_sig: Member<'verify_sig'>): void =>
  write(meth, { verify_sig }),
);
