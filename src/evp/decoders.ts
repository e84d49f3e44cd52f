import { EvpError } from '../common/errors.js';
import { quote } from '../common/text.js';
import type { OfferedCodec } from '../core/dispatch/key-files.js';
import type { Implementation } from '../core/fetch/implementation.js';
import type { Ranking } from '../core/fetch/ranking.js';
import type { Call } from './options.js';

export type Decoder = Implementation<'decoder'>;

const known = new WeakMap<Ranking<'decoder'>, Decoders>();

/** The decoders that one query allows, in its order of preference. */
export class Decoders {
  readonly codecs: readonly OfferedCodec[];
  readonly #ranking: Ranking<'decoder'>;
  readonly #outermost: readonly Decoder[];

  private constructor(ranking: Ranking<'decoder'>) {
    this.#ranking = ranking;
    this.#outermost = ranking.eligible.filter(({ definition }) => definition.get('nested') !== 'yes');
    this.codecs = ranking.eligible.flatMap(({ dispatch, owner }) =>
      dispatch.codec && owner.handle.running ? { provider: owner.name, codec: dispatch.codec() } : [],
    );
  }

  static under({ registry, properties }: Call): Decoders {
    const ranking = registry.rankAll('decoder', properties);
    let decoders = known.get(ranking);
    if (!decoders) known.set(ranking, (decoders = new Decoders(ranking)));
    return decoders;
  }

  readonly canRead = (input: string): boolean => this.#ranking.eligible.some(readerOf(input));

  /** Those that read `input`, or without it those that recognise their own. Throws if there are none. */
  reading(input: string | undefined, isNested: boolean): readonly Decoder[] {
    const ranking = this.#ranking;
    if (this.#outermost.length === 0) {
      const lack =
        ranking.eligible.length === 0 ? ranking.failure().message : 'The query allows no decoder of a file format';
      throw new EvpError('ERR_UNSUPPORTED_ALGORITHM', `${lack}. The default and base providers have decoders`);
    }
    if (input === undefined) return this.#outermost;
    const decoders = (isNested ? ranking.eligible : this.#outermost).filter(readerOf(input));
    if (decoders.length > 0) return decoders;
    throw new EvpError(
      'ERR_UNSUPPORTED_ALGORITHM',
      `No decoder that the query allows reads ${quote(input)}. They read ${namesOf(this.#outermost)}`,
    );
  }
}

function readerOf(input: string): (decoder: Decoder) => boolean {
  const wanted = input.toLowerCase();
  return ({ definition, foldedNames }) => definition.get('input') === wanted || foldedNames.includes(wanted);
}

export function namesOf(decoders: readonly Decoder[]): string {
  const formats = decoders.filter(({ definition }) => !definition.has('unlisted'));
  return [...new Set(formats.map(({ name }) => name))].join(', ');
}
