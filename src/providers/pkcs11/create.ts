// Putting new keys on a token.
import { randomBytes } from 'node:crypto';
import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import type { Core } from '../../core/dispatch/core.js';
import { immediate, type Mode, type Task } from '../../core/task.js';
import { writeSpki } from '../../formats/key-info.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Generation, KeyType } from '../../kit/backed/key-type.js';
import type { Param } from '../../params/param.js';
import type { Access } from './access.js';
import { CKM, type Handle, template, type Values } from './cryptoki.js';
import { answered, ANYTHING, BAD_TEMPLATE, declined, PKCS11, unless } from './failures.js';
import type { KeyKind } from './key-kinds.js';
import { attributesOf, findObjects, objectAt, type ObjectType } from './objects.js';
import { type Placement, placementOf, type Templates, templatesFor } from './placement.js';
import { PrivateObject, type TokenKey } from './private-object.js';
import { contentsOf } from './public-half.js';
import { step } from './steps.js';
import type { Token } from './token.js';
import { formatUri } from './uri.js';
import { unstoppable } from './work.js';

/** One way to make a key. */
interface Maker<Result> {
  readonly isGenerated: boolean;
  /** Adds each new handle to `made` at once, the private one first, so that a failure leaves nothing behind. */
  make(mode: Mode, token: Token, templates: Templates, made: Handle[]): Task<void>;
  finish(mode: Mode, token: Token, object: PrivateObject, made: readonly Handle[]): Task<Result>;
}

/** Has the token generate a key. */
export function generateOnToken(
  mode: Mode,
  access: Access,
  kind: KeyKind,
  type: KeyType,
  generation: Generation,
  core: Core,
): Task<TokenKey> {
  const { values, settings = [], isMetBy } = kind.plan(type, generation, core);
  return create(mode, access, placementOf(kind, generation.params), {
    isGenerated: true,
    *make(mode, token, templates, made) {
      const halves = [template({ ...templates.public, ...values }), template(templates.private)] as const;
      const mechanism = { mechanism: CKM[kind.generator] };
      const pair = yield* token.run(mode, (session) => [step('C_GenerateKeyPair', session, mechanism, ...halves)]);
      made.push(pair.privateKey, pair.publicKey);
    },
    *finish(mode, token, object, [, handle]) {
      object.publicKey = (yield* contentsOf(mode, token, yield* objectAt(mode, token, handle, 'public')))?.publicKey;
      const params = object.publicKey && type.readDer(writeSpki(object.publicKey), 'public');
      const portable = params && type.import([...settings, ...params], core);
      if (!portable || !isMetBy(portable)) throw declined(token.facts.token, 'made another key than it was asked for');
      if (object.isTemporary) yield* discard(mode, token, [handle]);
      return new BackedKey<PrivateObject>(type, portable).seal(object);
    },
  });
}

/** Copies a private key to the token, and its public half too if it is to stay. */
export function* copyToToken(
  mode: Mode,
  access: Access,
  kind: KeyKind,
  key: TokenKey,
  params: readonly Param[],
  core: Core,
): Task<PrivateObject> {
  key.requireUsable('private', core);
  const placement = placementOf(kind, params);
  const { both, public: open, secret } = kind.split(key.portable);
  try {
    return yield* create(mode, access, placement, {
      isGenerated: false,
      *make(mode, token, templates, made) {
        const add = (values: Values): Task<Handle> =>
          token.run(made.length > 0 ? unstoppable(mode) : mode, (session) => [
            step('C_CreateObject', session, template({ ...values, ...both })),
          ]);
        made.push(yield* add({ ...templates.private, ...secret }));
        if (!placement.isTemporary) made.push(yield* add({ ...templates.public, ...open }));
      },
      finish(_mode, _token, object) {
        const publicKey = kind.publicKey({ ...both, ...open });
        object.publicKey = publicKey && { ...publicKey, oid: kind.oid };
        return immediate(() => object);
      },
    });
  } finally {
    wipe(...Object.values(secret));
  }
}

function* create<Result>(mode: Mode, access: Access, placement: Placement, maker: Maker<Result>): Task<Result> {
  const { kind, uri, isTemporary } = placement;
  if (!placement.isAskedFor && !access.hasHome)
    throw cannot(PKCS11, 'choose a token for this key. Give "module-path" or "token" when you load it');
  const { token, pins } = yield* access.reach(mode, uri);
  const id = placement.id ?? copyBytes(randomBytes(16));
  const taken = (): EvpError => {
    const place = formatUri({ token: token.facts.token, id });
    return new EvpError('ERR_INVALID_PARAM', `There is a key at ${place} already. Choose another id, or give none`);
  };
  if (token.claimedIds.has(String(id))) throw taken();
  token.claimedIds.add(String(id));
  try {
    return yield* token.recovering(mode, function* () {
      // What can be declined is, before any PIN is spent. A card that cannot generate a key cannot hold a temporary one.
      if (isTemporary || maker.isGenerated) yield* token.require(mode, kind.generator);
      if (isTemporary && token.keepsEveryKey) throw keepsEveryKey(token);
      yield* token.login(mode, pins, true);
      // An imported key may join its certificate.
      const rivals: ObjectType[] = maker.isGenerated ? ['private', 'public', 'cert'] : ['private', 'public'];
      for (const type of isTemporary ? [] : rivals) {
        if ((yield* findObjects(mode, token, type, { id })).length > 0) throw taken();
      }
      return yield* makeWhole(mode, token, { ...placement, id }, maker);
    });
  } finally {
    token.claimedIds.delete(String(id));
  }
}

/** Makes the key, or leaves the token as it was. */
function* makeWhole<Result>(caller: Mode, token: Token, placement: Placement, maker: Maker<Result>): Task<Result> {
  const mode = unstoppable(caller);
  const made: Handle[] = [];
  try {
    const [fullest, plainest] = templatesFor(placement);
    try {
      yield* maker.make(caller, token, fullest, made);
    } catch (error) {
      if (!answered(error, BAD_TEMPLATE)) throw error;
      yield* discard(mode, token, made.splice(0));
      yield* maker.make(caller, token, plainest, made);
    }
    if (placement.isTemporary && (yield* attributesOf(mode, token, made[0], ['token'])).token?.[0]) {
      token.keepsEveryKey = true;
      throw keepsEveryKey(token);
    }
    const object = yield* PrivateObject.of(
      mode,
      token,
      yield* objectAt(mode, token, made[0], 'private'),
      placement.kind,
    );
    object.isTemporary = placement.isTemporary;
    object.isProven = true;
    return yield* maker.finish(mode, token, object, made);
  } catch (error) {
    yield* discard(mode, token, made);
    throw answered(error, BAD_TEMPLATE) ? declined(token.facts.token, 'does not take such a key', error) : error;
  }
}

function keepsEveryKey(token: Token): EvpError {
  return declined(token.facts.token, 'stores every key, so it cannot hold a temporary one. Give "pkcs11.label"');
}

function* discard(mode: Mode, token: Token, handles: readonly Handle[]): Task<void> {
  for (const handle of handles)
    yield* unless(
      ANYTHING,
      token.run(mode, (session) => [step('C_DestroyObject', session, handle)]),
    );
}
