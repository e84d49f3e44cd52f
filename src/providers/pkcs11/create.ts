// Putting new keys on a token.
import { randomBytes } from 'node:crypto';
import { copyBytes, wipe } from '../../common/bytes.js';
import { EvpError } from '../../common/errors.js';
import { immediate, type Task } from '../../common/task.js';
import type { Core } from '../../core/dispatch/core.js';
import type { Mode } from '../../core/fetch/invoke.js';
import { writeSpki } from '../../formats/key-info.js';
import { BackedKey } from '../../kit/backed/backed-key.js';
import { cannot } from '../../kit/backed/decline.js';
import type { Generation, KeyType } from '../../kit/backed/key-type.js';
import type { Param } from '../../params/param.js';
import type { Access } from './access.js';
import { CKM, type Handle, type KeyPairHandles, template, type Values } from './cryptoki.js';
import { answered, ANYTHING, BAD_TEMPLATE, declined, isUnexpected, PKCS11, unless } from './failures.js';
import type { KeyKind } from './key-kinds.js';
import { attributesOf, destroy, findObjects, objectAt, type ObjectHandle, type ObjectType } from './objects.js';
import { type Placement, placementOf, type Templates, templatesFor } from './placement.js';
import { PrivateObject, type TokenKey } from './private-object.js';
import { contentsOf } from './public-half.js';
import type { SessionBatch } from './session-pool.js';
import { step } from './steps.js';
import type { Token } from './token.js';
import { showUri } from './uri.js';
import { unstoppable } from './work.js';

/** One way to make a key. */
interface Maker<Result> {
  readonly isGenerated: boolean;
  /** Makes each object through `add`, the private one first, so that a failure leaves nothing behind. */
  make(token: Token, templates: Templates, add: Add): Task<void>;
  finish(mode: Mode, token: Token, object: PrivateObject, made: readonly ObjectHandle[]): Task<Result>;
}

type Add = (batch: SessionBatch<Handle | KeyPairHandles>) => Task<void>;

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
  return create(mode, access, placementOf(kind, generation.params, access.warn), {
    isGenerated: true,
    make(_token, templates, add) {
      const halves = [template({ ...templates.public, ...values }), template(templates.private)] as const;
      return add((session) => [step('C_GenerateKeyPair', session, { mechanism: CKM[kind.generator] }, ...halves)]);
    },
    *finish(mode, token, object, [, handle]) {
      object.publicKey = (yield* contentsOf(mode, yield* objectAt(mode, handle, 'public')))?.publicKey;
      const params = object.publicKey && type.readDer(writeSpki(object.publicKey), 'public');
      const portable = params && type.import([...settings, ...params], core);
      if (!portable || !isMetBy(portable)) throw declined(token.facts.token, 'made another key than it was asked for');
      if (object.isTemporary) yield* discard(mode, [handle]);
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
  const placement = placementOf(kind, params, access.warn);
  const { both, public: forms, secret } = kind.split(key.portable);
  try {
    return yield* create(mode, access, placement, {
      isGenerated: false,
      *make(token, templates, add) {
        const store = (values: Values): Task<void> =>
          add((session) => [step('C_CreateObject', session, template({ ...values, ...both }))]);
        yield* store({ ...templates.private, ...secret });
        if (placement.isTemporary) return;
        const inOrder = token.version >= 301 ? [...forms].reverse() : forms;
        yield* firstAccepted(inOrder, (form) => store({ ...templates.public, ...form }));
      },
      finish(_mode, _token, object) {
        const publicKey = kind.publicKey({ ...both, ...forms[0] });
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
    const place = showUri({ token: token.facts.token, id });
    return new EvpError('ERR_INVALID_PARAM', `There is a key at ${place} already. Choose another id, or give none`);
  };
  if (token.claimedIds.has(String(id))) throw taken();
  token.claimedIds.add(String(id));
  // A try that failed may have left objects under the id. They are surely its own if the id is random, or if it saw them made.
  let [hasTried, ownsId] = [false, !placement.id];
  function* clearId(): Task<void> {
    // An imported key may join its certificate.
    const rivals: ObjectType[] = maker.isGenerated ? ['private', 'public', 'cert'] : ['private', 'public'];
    for (const type of isTemporary && !hasTried ? [] : rivals) {
      for (const rival of yield* findObjects(mode, token, type, { id })) {
        if (!hasTried || !ownsId || type === 'cert') throw taken();
        yield* destroy(mode, rival);
      }
    }
    hasTried = true;
  }
  try {
    return yield* token.recovering(mode, function* () {
      // What can be declined is, before any PIN is spent. A card that cannot generate a key cannot hold a temporary one.
      if (isTemporary || maker.isGenerated) yield* token.require(mode, kind.generator);
      if (isTemporary && token.keepsEveryKey) throw keepsEveryKey(token);
      yield* token.login(mode, pins, true);
      try {
        return yield* firstAccepted(templatesFor({ ...placement, id }), function* (templates) {
          yield* clearId();
          const made: ObjectHandle[] = [];
          try {
            return yield* makeWhole(mode, token, placement, maker, templates, made);
          } catch (error) {
            ownsId ||= made.length > 0;
            yield* discard(unstoppable(mode), made);
            throw error;
          }
        });
      } catch (error) {
        throw answered(error, BAD_TEMPLATE) ? declined(token.facts.token, 'does not take such a key', error) : error;
      }
    });
  } finally {
    token.claimedIds.delete(String(id));
  }
}

/** Tries each way to describe an object. Tokens refuse a template in many words, a general error among them. */
function* firstAccepted<Way, Result>(
  [way, ...rest]: readonly Way[],
  attempt: (way: Way) => Task<Result>,
): Task<Result> {
  try {
    return yield* attempt(way);
  } catch (error) {
    const isFromMaking = answered(error) && (error.step === 'C_CreateObject' || error.step === 'C_GenerateKeyPair');
    if (rest.length === 0 || !isFromMaking || !(BAD_TEMPLATE.test(error.message) || isUnexpected(error))) throw error;
    return yield* firstAccepted(rest, attempt);
  }
}

/** Makes the key, and adds each of its objects to `made` at once. */
function* makeWhole<Result>(
  caller: Mode,
  token: Token,
  { kind, isTemporary }: Placement,
  maker: Maker<Result>,
  templates: Templates,
  made: ObjectHandle[],
): Task<Result> {
  const [mode, { sessions }] = [unstoppable(caller), token];
  yield* maker.make(token, templates, function* (batch) {
    const result = yield* sessions[isTemporary ? 'runOnFirst' : 'run'](made.length > 0 ? mode : caller, batch);
    const handles = 'privateKey' in result ? [result.privateKey, result.publicKey] : [result];
    made.push(...handles.map((handle) => ({ handle, sessions })));
  });
  if (isTemporary && (yield* attributesOf(mode, made[0], ['token'])).token?.[0]) {
    token.keepsEveryKey = true;
    throw keepsEveryKey(token);
  }
  const object = yield* PrivateObject.of(mode, token, yield* objectAt(mode, made[0], 'private'), kind);
  object.isTemporary = isTemporary;
  object.isProven = true;
  const result = yield* maker.finish(mode, token, object, made);
  object.opened();
  return result;
}

function keepsEveryKey(token: Token): EvpError {
  return declined(token.facts.token, 'stores every key, so it cannot hold a temporary one. Give "pkcs11.label"');
}

function* discard(mode: Mode, objects: readonly ObjectHandle[]): Task<void> {
  for (const { handle, sessions } of objects)
    yield* unless(
      ANYTHING,
      sessions.run(mode, (session) => [step('C_DestroyObject', session, handle)]),
    );
}
