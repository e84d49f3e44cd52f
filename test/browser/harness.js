// The page's side of the portable suite.

const violations = [];
addEventListener('securitypolicyviolation', ({ blockedURI }) => violations.push(blockedURI));

async function codeOf(work) {
  try {
    await work();
    return 'no error';
  } catch (error) {
    return error.code ?? error.name;
  }
}

/** Defines `run(scenario, input)`. A scenario gets what `evpkit` exports, the other entry points by name, and helpers. */
export function install({ evpkit, ...others }) {
  const library = { ...evpkit, ...others, codeOf, violations };
  globalThis.run = async (scenario, input) => {
    // The debugger lifts the page's policy during its own calls, so the scenario runs in a later task.
    await new Promise((resolve) => setTimeout(resolve));
    return scenario(library, input);
  };
}
