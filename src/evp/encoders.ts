// Which encoders can write a key as it was asked for.
import { expectString } from '../common/arguments.js';
import { type Advice, EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import { ANY_KEY_TYPE } from '../core/dispatch/key-files.js';
import type { Implementation } from '../core/fetch/implementation.js';
import type { Ranking } from '../core/fetch/ranking.js';
import { expectSelection, KeyPart, Selection } from '../params/selection.js';
import type { KeyState } from './key-state.js';
import type { Call } from './options.js';

export type Encoder = Implementation<'encoder'>;

/** An encoder of the key's type, alone or inside a container. */
export interface Route {
  readonly encoder: Encoder;
  readonly container?: Encoder;
}

interface Wanted {
  readonly format: string;
  readonly structure?: string | undefined;
  readonly selection?: Selection | undefined;
}

export const PUBLIC_ONLY: Advice = { kind: 'public-only', text: 'pass selection: Selection.publicKey' };

/** What can be written, from the most to the least. */
const EXTENTS = [
  { name: 'private key', part: KeyPart.privateKey, selection: Selection.keypair, usual: 'pkcs8' },
  { name: 'public key', part: KeyPart.publicKey, selection: Selection.publicKey, usual: 'spki' },
  { name: 'parameters', part: KeyPart.allParameters, selection: Selection.parameters, usual: 'parameters' },
] as const;

type Extent = (typeof EXTENTS)[number];

const outputOf = ({ encoder, container = encoder }: Route): string => String(container.definition.get('output') ?? '');
const structureOf = ({ encoder }: Route): string => String(encoder.definition.get('structure') ?? '');

/** How much of the key to write, and the routes that write that much in one and the same structure. */
export function chooseRoutes(call: Call, key: KeyState, options: Wanted): { selection: Selection; routes: Route[] } {
  const { name, owner } = key.keep(call).manager;
  const home = call.context === key.context ? owner : undefined;
  const ranking = call.registry.rank('encoder', name, call.properties, home);
  if (ranking.eligible.length === 0) throw ranking.failure();
  const containers = call.registry.rank('encoder', ANY_KEY_TYPE, call.properties, home);
  const named = matching(name, routesOf(ranking.eligible, containers.eligible), options);
  const writers = ({ selection }: Extent): Route[] =>
    named.filter(
      ({ encoder, container }) =>
        encoder.dispatch.doesSelection(selection) && (container?.dispatch.doesSelection(selection) ?? true),
    );

  const asked = options.selection === undefined ? undefined : expectSelection(options.selection);
  const wanted = asked === undefined ? EXTENTS : [EXTENTS.find(({ part }) => part & asked) ?? EXTENTS[2]];
  const held = wanted.filter(({ part }) => key.keep(call).has(part));
  // Only a structure that the caller named may leave a part of the key out.
  const extent = options.structure === undefined ? held.at(0) : held.find((each) => writers(each).length > 0);
  const routes = extent ? writers(extent) : [];
  if (extent && routes.length > 0) {
    const structure = defaultStructure(routes, extent, ranking);
    return { selection: extent.selection, routes: routes.filter((route) => structureOf(route) === structure) };
  }
  const missing = extent ? undefined : wanted.findLast((each) => writers(each).length > 0);
  if (missing) throw new EvpError('ERR_INVALID_KEY', `This ${name} key holds no ${missing.name} to write`);
  throw new EvpError(
    'ERR_UNSUPPORTED_ALGORITHM',
    `No encoder writes the ${(extent ?? wanted[0]).name} of this ${name} key as ${options.structure ?? options.format}`,
  );
}

/** The encoders by themselves first, since one that can do all the work knows its type best. */
function routesOf(encoders: readonly Encoder[], containers: readonly Encoder[]): Route[] {
  const wrapped = encoders.flatMap((encoder) =>
    containers
      .filter(({ definition }) => definition.get('input') === encoder.definition.get('output'))
      .map((container) => ({ encoder, container })),
  );
  const alone = encoders.filter(({ definition }) => definition.get('nested') !== 'yes');
  return [...alone.map((encoder) => ({ encoder })), ...wrapped];
}

/** The routes that write the format and structure. */
function matching(type: string, all: readonly Route[], { format, structure }: Wanted): readonly Route[] {
  const narrow = (
    routes: readonly Route[],
    valueOf: (route: Route) => string,
    what: string,
    value: unknown,
  ): Route[] => {
    const wanted = expectString(value, what).toLowerCase();
    const found = routes.filter((route) => wanted !== '' && valueOf(route) === wanted);
    if (found.length > 0) return found;
    const offered = [...new Set(routes.map(valueOf).filter(Boolean))];
    const wayOut =
      offered.length > 0
        ? `On offer: ${offered.join(', ')}`
        : `Leave out the ${what}. For the public part alone, ${PUBLIC_ONLY.text}`;
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `No encoder that the query allows writes ${type} keys in the ${what} ${quote(wanted)}. ${wayOut}`,
      { advice: PUBLIC_ONLY },
    );
  };
  const routes = narrow(all, outputOf, 'format', format);
  return structure === undefined ? routes : narrow(routes, structureOf, 'structure', structure);
}

/** Among those that the query likes best: the usual one, `traditional`, or else the first by name, in whatever order they are listed. */
function defaultStructure(routes: readonly Route[], { usual }: Extent, ranking: Ranking<'encoder'>): string {
  const [first] = routes;
  const structures = routes
    .filter(({ encoder, container }) => !container === !first.container && ranking.isTie(encoder, first.encoder))
    .map(structureOf);
  return [usual, 'traditional'].find((name) => structures.includes(name)) ?? structures.sort()[0];
}
