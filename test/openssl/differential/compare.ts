import { DIFFERENCES } from './differences.js';
import { lineOf, runInEvpkit, runInLibcrypto, sequenceOf, textOf } from './steps.js';

/** The names under which two answers differ. If one is a failure, the rest means nothing. */
function differingNames(ours, theirs) {
  if (ours.ok !== theirs.ok) return ['ok'];
  return Object.keys({ ...ours, ...theirs }).filter((name) => ours[name] !== theirs[name]);
}

/** Runs `count` sequences in both libraries, and counts the answers that agree and those that each difference explains. */
export function compare(seed, count, type, parts) {
  const sequences = Array.from({ length: count }, (_, index) => sequenceOf(`${seed} ${type} ${index}`, type, parts));
  const isWhole = (values) =>
    parts.keys.some((key) =>
      Object.entries(key).every(([name, value]) => textOf(values[name] ?? value) === textOf(value)),
    );
  const result = { steps: 0, agreed: 0, explained: new Set(), unexplained: [] };

  for (const [index, answers] of runInLibcrypto(sequences).slice(0, count).entries()) {
    const steps = sequences[index];
    const ourAnswers = runInEvpkit(steps);
    const held = [{ ok: '0' }, { ok: '0' }, { ok: '0' }];
    // Once the two hold different keys in a slot, its answers prove nothing until it is filled anew.
    const diverged = new Set();
    result.steps += steps.length;
    for (const [position, theirs] of answers.entries()) {
      const [step, ours] = [steps[position], ourAnswers[position]];
      const slots = { new: [], fromdata: [], dup: [step.other] }[step.call] ?? [step.key, step.other ?? []].flat();
      if (step.after) held[step.key] = theirs;
      let isApart = slots.some((slot) => diverged.has(slot));
      const names = isApart ? [] : differingNames(ours, theirs);
      if (!isApart && names.length === 0) result.agreed++;
      for (const name of names) {
        const found = {
          type,
          step,
          name,
          ours: ours[name],
          theirs: theirs[name],
          keys: slots.map((slot) => held[slot]),
          previous: answers[position - 1],
          isWhole,
        };
        const title = Object.keys(DIFFERENCES).find((each) => DIFFERENCES[each](found));
        if (title) result.explained.add(title);
        else result.unexplained.push({ ...found, index, step: lineOf(step.after ?? step) });
        isApart ||= !(title === 'More values' || (title === 'Part of a domain' && ours[name] === undefined));
      }
      if (step.changes || step.after) diverged[isApart ? 'add' : 'delete'](step.key);
    }
  }
  return result;
}
