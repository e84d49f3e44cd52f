// node test/interruption/run.js SUITE [SEED] [SHARE]
// Cuts calls short, and prints a line for each later call that went wrong. SHARE is the part of the places to try.
import { createHash } from 'node:crypto';
import vm from 'node:vm';
import { cutShort, freshLibrary, places, visits } from './library.js';
import { CHANGES, DETERMINISTIC, OPERATIONS } from './scenarios.js';

const [suite, seed = '1', share = '1'] = process.argv.slice(2);

/** More uses than any table waits for. */
const USES = 14;
/** What only writes WebAssembly's bytes, or computes on a call's own values. */
const STATELESS = /wasm.(?!engine|platform|wide-m|sha-loops)|node_modules/;

let draws = 0;
const random = () => createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE() / 2 ** 32;
const repeat = (work, count) => () => Array.from({ length: count }, work);

let interruptions = 0;
function verify(title, check) {
  interruptions++;
  try {
    check();
  } catch (error) {
    console.log(`${title}: ${error.message.split('\n')[0]}`);
    process.exitCode = 1;
  }
}

/** For each place and way to stop, `prepare` gives new `work` and its `check`. */
function tryPlaces(name, counts, prepare) {
  for (const [place, count] of counts) {
    for (const kind of ['timeout', 'overflow']) {
      if (random() >= Number(share)) continue;
      const [visit, { work, check }] = [1 + Math.floor(random() * count), prepare()];
      verify(`${name}, ${kind} at ${places[place].name}, visit ${visit}`, () => {
        cutShort(work, { place, visit, kind });
        check();
      });
    }
  }
}

/** The places that no earlier scenario has reached. */
const reached = new Set();
const unreached = (counts) => [...counts].filter(([place]) => !reached.has(place) && reached.add(place));

/** Runs `work` with no stack left, and then with more and more until it returns. */
function nearStackLimit(work, afterEach) {
  for (let spare = 0, hasReturned = false; !hasReturned; spare += 1 + Math.floor(random() * (8 + spare / 4))) {
    let height = 0;
    (function descend() {
      try {
        descend();
      } catch {
        // This is the limit.
      }
      if (height++ !== spare) return;
      try {
        work();
        hasReturned = true;
      } catch (error) {
        if (spare > 5000) throw error;
      }
    })();
    afterEach();
  }
}

function requireWebAssembly({ defaultContext }) {
  if (defaultContext.providers[0].getParams().engine !== 'webassembly') throw new Error('WebAssembly is off');
}

const SUITES = {
  operations() {
    for (const [name, scenario] of Object.entries(OPERATIONS)) {
      const work = scenario(freshLibrary());
      repeat(work, USES)();
      tryPlaces(name, unreached(visits(work)), () => ({ work, check: work }));
    }
  },

  changes() {
    const library = freshLibrary();
    for (const [name, scenario] of Object.entries(CHANGES))
      tryPlaces(name, visits(scenario(library).work), () => scenario(library));
  },

  /** What the first uses alone do: they compile engines, build tables and fill caches. */
  'first-use'() {
    for (const [name, scenario] of Object.entries(OPERATIONS)) {
      const prepare = () => {
        const library = freshLibrary();
        let once;
        const work = () => repeat((once ??= scenario(library)), USES)();
        return { work, check: () => (work(), requireWebAssembly(library)), again: () => once() };
      };
      const { work, again } = prepare();
      const [early, later] = [visits(work), visits(again)];
      const counts = [...early].filter(([place]) => !later.has(place) && !STATELESS.test(places[place].name));
      tryPlaces(name, unreached(counts), prepare);
    }
  },

  /** The real thing, which also stops WebAssembly and built-in functions. node:crypto is not made to survive it. */
  real() {
    const [sandbox, forever] = [vm.createContext(), new vm.Script('for (;;) work()')];
    const library = freshLibrary();
    for (const [name, scenario] of Object.entries(DETERMINISTIC)) {
      const work = (sandbox.work = scenario(library));
      work();
      for (let i = 0; i < 8; i++) {
        try {
          forever.runInContext(sandbox, { timeout: 1 + Math.floor(8 * random()) });
        } catch (error) {
          if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
        }
        verify(`${name}, after a timeout`, work);
      }
      nearStackLimit(work, () => verify(`${name}, after a stack overflow`, work));
    }
    requireWebAssembly(library);
  },
};

SUITES[suite]();
console.log(`${interruptions} interruptions`);
