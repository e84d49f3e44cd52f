import type { Algorithms } from '../../core/dispatch/operations.js';
import { SEED_SOURCE, SYSTEM_GENERATOR } from '../../core/methods/random-source.js';

/** The platform's random bytes, which generating and signing need. */
export const random: Algorithms = {
  rand: [
    {
      names: SEED_SOURCE,
      description: "The platform's crypto.getRandomValues",
      dispatch: SYSTEM_GENERATOR,
    },
  ],
};
