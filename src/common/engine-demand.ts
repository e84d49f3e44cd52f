// Whether the present call insists on WebAssembly, as one of a provider that was loaded with that setting does.
let insists = false;
let isResetDue = false;

/** No call spans a microtask, so a demand that still stands in one is that of a call which was cut short. */
function reset(): void {
  insists = isResetDue = false;
}

/** Runs synchronous work in which the fallback is an error. Engines are shared, so the demand goes with the call. */
export function insistOnWebAssembly<Result>(work: () => Result): Result {
  if (!isResetDue) void Promise.resolve().then(reset);
  isResetDue = true;
  const before = insists;
  insists = true;
  try {
    return work();
  } finally {
    insists = before;
  }
}

/** `work`, held to the present call's demand even if it runs after an `await`. */
export function keepingDemand<Result>(work: () => Result): () => Result {
  return insists ? () => insistOnWebAssembly(work) : work;
}

/** Whether the present call may use a fallback that an earlier one made. If not, it must try to compile again. */
export function mayFallBack(): boolean {
  return !insists;
}
