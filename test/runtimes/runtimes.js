// How each runtime is started. `launch` runs a bundle, in a folder of its own, and resolves to the report as text.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';

const BINARIES = process.env.EVPKIT_RUNTIMES ?? join(import.meta.dirname, 'binaries');
const installed = (path) => resolve(BINARIES, 'node_modules', path);

const MARK = 'evpkit-report ';
const PRINT_REPORT = `console.log('${MARK}' + (await finish()))`;

/** Runs a program until it ends or `signal` aborts. Then it ends what is left of the program's process group. */
async function execute(program, args, folder, signal) {
  const env = { ...process.env, HOME: folder, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  const child = spawn(program, args, { cwd: folder, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
  const output = Promise.all([text(child.stdout), text(child.stderr)]);
  await once(child, 'spawn');
  await Promise.race([once(child, 'exit'), signal.aborted || once(signal, 'abort')]);
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
  return (await output).join('\n');
}

function reportIn(output) {
  const line = output.split('\n').find((each) => each.startsWith(MARK));
  if (!line) throw new Error(`It gave no report. Its output ends:\n${output.slice(-2000)}`);
  return line.slice(MARK.length);
}

const commandLine = (program, ...args) => ({
  hasNodeModules: true,
  ending: PRINT_REPORT,
  async launch(script, folder, signal) {
    writeFileSync(join(folder, 'suite.mjs'), script);
    return reportIn(await execute(program, [...args, 'suite.mjs'], folder, signal));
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
    return reportIn(await execute(installed('workerd/bin/workerd'), ['test', 'config.capnp'], folder, signal));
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
      const output = await execute(program, args, folder, done.signal);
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

export const RUNTIMES = {
  firefox: browser('firefox-esr', firefoxArguments),
  chromium: browser('chromium', chromiumArguments),
  workerd: workerd('2025-06-01'),
  // It has no FinalizationRegistry, and never compiles WebAssembly.
  'workerd-2024': workerd('2024-09-23'),
  'workerd-node': workerd('2025-06-01', ['nodejs_compat']),
  deno: commandLine(installed('deno/deno'), 'run', '--no-prompt'),
  bun: commandLine(installed('bun/bin/bun.exe'), '--no-install'),
  node: commandLine(process.execPath),
  node22: commandLine(installed('node22/bin/node')),
  node24: commandLine(installed('node24/bin/node')),
};
