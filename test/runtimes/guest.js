// The harness's side in the runtime under test.
import { deserialize, serialize } from './wire.js';

/** Runs the suite's `startUp` now, and gives the function that runs the rest and resolves to the report as text. */
export function start(suite, inputText, runtime) {
  const report = { checks: 0, failures: [], notes: [] };
  const tools = {
    runtime,
    input: deserialize(inputText),
    note: (text) => void report.notes.push(text),
    check(label, actual, expected) {
      report.checks++;
      const [got, wanted] = [serialize(actual), serialize(expected)];
      if (got !== wanted) report.failures.push(`${label}: got ${got?.slice(0, 200)}, not ${wanted?.slice(0, 200)}`);
      return got === wanted;
    },
  };
  const crashed = (error) => report.failures.push(`${error}\n${error?.stack}`);
  let started;
  try {
    started = suite.startUp?.(tools);
  } catch (error) {
    crashed(error);
  }
  return async () => {
    try {
      if (report.failures.length === 0) report.output = await suite.run({ ...tools, started });
    } catch (error) {
      crashed(error);
    }
    return serialize(report);
  };
}
