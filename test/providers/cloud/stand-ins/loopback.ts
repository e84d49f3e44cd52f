import { once } from 'node:events';
import { createServer } from 'node:http';
import { Socket } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { afterAll, beforeAll, expect } from '@jest/globals';

/** The ports of the stand-ins. */
export const ports = new Set();

/** Stops any TCP connection but one to a stand-in before it is made, and then fails the suite. */
export function keepToStandIns() {
  const { connect } = Socket.prototype;
  const strays = [];
  beforeAll(() => {
    Socket.prototype.connect = function (...args) {
      const { host, port, path } = [args[0]].flat()[0];
      if (path || (host === '127.0.0.1' && ports.has(Number(port)))) return connect.apply(this, args);
      strays.push(`${host}:${port}`);
      throw new Error(`${host}:${port} is no stand-in`);
    };
  });
  afterAll(() => {
    Socket.prototype.connect = connect;
    expect(strays).toEqual([]);
  });
}

/** What a stand-in throws to answer with one of its service's errors. */
export class Refusal extends Error {
  constructor(status, code, message = code) {
    super(message);
    Object.assign(this, { status, code });
  }
}

/** What all stand-ins have: the names of the requests so far, and a hook that may throw a `Refusal` or never end. */
export function controls() {
  const control = {
    requests: [],
    before: undefined,
    async receive(name, ...details) {
      control.requests.push(name);
      await control.before?.(name, ...details);
    },
  };
  return control;
}

/** Serves JSON. `answer` gives a body, and `refuse` turns a `Refusal` into headers and a body. */
export async function serveJson(answer, refuse, httpStatus = (status) => status) {
  const server = createServer(async (request, response) => {
    const text = String(await buffer(request));
    const send = (status, headers, body) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    try {
      send(200, {}, await answer(request, JSON.parse(text || '{}')));
    } catch (error) {
      send(httpStatus(error.status) ?? 500, ...refuse(error));
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  ports.add(port);
  return {
    url: `http://127.0.0.1:${port}`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
