// How each runtime is started. `launch` runs a bundle, in a folder of its own, and resolves to the report as text.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { MACHINES } from './machines.js';
import { execute, installed } from './process.js';

const MARK = 'evpkit-report ';
const PRINT_REPORT = `console.log('${MARK}' + (await finish()))`;

function reportIn(output) {
  const line = output.split('\n').find((each) => each.startsWith(MARK));
  if (!line) throw new Error(`It gave no report. Its output ends:\n${output.slice(-2000)}`);
  return line.slice(MARK.length);
}

const commandLine = (command, variables) => ({
  hasNodeModules: true,
  ending: PRINT_REPORT,
  async launch(script, folder, signal) {
    writeFileSync(join(folder, 'suite.mjs'), script);
    return reportIn(await execute([...command, 'suite.mjs'], folder, signal, await variables?.(signal)));
  },
});

/** The module's top level is the worker's start-up, and `test` is a handler. The worker gets no network. */
const workerd = (date, flags = []) => ({
  hasNodeModules: flags.includes('nodejs_compat'),
  ending: `export default { async test() { ${PRINT_REPORT}; } };`,
  async launch(script, folder, signal) {
    writeFileSync(join(folder, 'suite.mjs'), script);
    writeFileSync(
      join(folder, 'config.capnp'),
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "suite", worker = (
          modules = [(name = "suite.mjs", esModule = embed "suite.mjs")],
          compatibilityDate = "${date}", compatibilityFlags = ${JSON.stringify(flags)})),
        (name = "internet", network = (allow = []))]);`,
    );
    return reportIn(await execute([installed('workerd/bin/workerd'), 'test', 'config.capnp'], folder, signal));
  },
});

/** The page comes from loopback, which is a secure context, and posts its report back. */
const browser = (program, argumentsFor) => ({
  hasNodeModules: false,
  ending: `await fetch('/report', { method: 'POST', body: await finish() });`,
  async launch(script, folder, signal) {
    const done = new AbortController();
    let report;
    const page = `<!doctype html>
      <script>onerror = (error) => fetch('/error', { method: 'POST', body: error })</script>
      <script type="module" src="suite.mjs"></script>`;
    const server = createServer(async (request, response) => {
      const isScript = request.url === '/suite.mjs';
      if (request.method === 'POST') {
        report = (request.url === '/report' ? MARK : '') + (await text(request));
        done.abort();
      }
      response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`);
      response.end(isScript ? script : page);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    signal.addEventListener('abort', () => done.abort());
    try {
      const args = [...argumentsFor(folder), `http://127.0.0.1:${server.address().port}/`];
      const output = await execute([program, ...args], folder, done.signal);
      return reportIn(report ?? output);
    } finally {
      server.close().closeAllConnections();
    }
  },
});

// Both browsers call home unless told not to. Firefox has too many ways to list, so its lookups of names are off too.
function firefoxArguments(folder) {
  const preferences = {
    'dom.max_script_run_time': 0,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.proxy.type': 0,
    'app.update.enabled': false,
    'app.normandy.enabled': false,
    'datareporting.policy.dataSubmissionEnabled': false,
    'datareporting.healthreport.uploadEnabled': false,
    'toolkit.telemetry.enabled': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'browser.shell.checkDefaultBrowser': false,
    'browser.startup.homepage_override.mstone': 'ignore',
  };
  const lines = Object.entries(preferences).map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`);
  writeFileSync(join(folder, 'user.js'), lines.join('\n'));
  return ['--headless', '--no-remote', '--profile', folder];
}

const chromiumArguments = (folder) => [
  '--headless',
  // Chromium's sandbox does not start as root, which CI is.
  ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  '--disable-gpu',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  `--user-data-dir=${folder}`,
];

/** WebKitGTK's own small browser. It needs a display, whose files go in the folder too. */
const webkitArguments = (folder) => [
  '--auto-servernum',
  `--auth-file=${join(folder, 'Xauthority')}`,
  '/usr/lib/x86_64-linux-gnu/webkit2gtk-4.1/MiniBrowser',
];

export const RUNTIMES = {
  // These are the slowest, so they start first.
  ...Object.fromEntries(
    Object.entries(MACHINES).map(([name, { node, variables }]) => [name, commandLine(node, variables)]),
  ),
  webkit: browser('xvfb-run', webkitArguments),
  firefox: browser('firefox-esr', firefoxArguments),
  chromium: browser('chromium', chromiumArguments),
  workerd: workerd('2025-06-01'),
  // It has no FinalizationRegistry, and never compiles WebAssembly.
  'workerd-2024': workerd('2024-09-23'),
  'workerd-node': workerd('2025-06-01', ['nodejs_compat']),
  deno: commandLine([installed('deno/deno'), 'run', '--no-prompt']),
  bun: commandLine([installed('bun/bin/bun.exe'), '--no-install']),
  node: commandLine([process.execPath]),
  node22: commandLine([installed('node22/bin/node')]),
  node24: commandLine([installed('node24/bin/node')]),
};
