import { once } from 'node:events';
import { get } from 'node:http';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { WebSocket } from 'ws';
import { testService } from '../testing/harness.ts';
import { startServer } from './server.ts';

const service = testService();
let server, port, token;

beforeAll(async () => {
  server = await startServer(service);
  ({ port } = new URL(server.url));
  token = new URL(server.url).searchParams.get('token');
});
afterAll(() => server.close());

// Every request goes to the test's own server on loopback; only the headers name other hosts.
async function request(path, headers = {}) {
  const [response] = await once(get({ host: '127.0.0.1', port, path, headers }), 'response');
  return response.resume();
}

async function connect(query, headers = {}) {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/service${query}`, { headers });
  await once(socket, 'open');
  return socket;
}

async function ask(socket, method, input) {
  socket.send(JSON.stringify({ type: 'call', id: 7, method, input }));
  return JSON.parse((await once(socket, 'message'))[0]);
}

it('gives each launch its own token', async () => {
  const other = await startServer(service);
  expect(other.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  expect(other.url).not.toContain(token);
  await other.close();
});

it('serves the page under a policy that allows nothing from outside', async () => {
  const { statusCode, headers } = await request(`/?token=${token}`);
  expect(statusCode).toBe(200);
  expect(headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  expect(headers['content-security-policy']).not.toMatch(/https?:|\*|unsafe-eval/);
});

describe.each([
  ['no token', () => ['', {}]],
  ['a wrong token', () => [`?token=${'0'.repeat(48)}`, {}]],
  ['a short token', () => [`?token=${token.slice(1)}`, {}]],
  ['a foreign Host', () => [`?token=${token}`, { Host: `other.invalid:${port}` }]],
  ['a Host that only starts like ours', () => [`?token=${token}`, { Host: `localhost.invalid:${port}` }]],
  ['a foreign Origin', () => [`?token=${token}`, { Origin: 'http://other.invalid' }]],
  ['another local port as Origin', () => [`?token=${token}`, { Origin: `http://127.0.0.1:${Number(port) + 1}` }]],
  ['a null Origin', () => [`?token=${token}`, { Origin: 'null' }]],
])('with %s', (_, given) => {
  it('refuses the page', async () => {
    const [query, headers] = given();
    expect((await request(`/${query}`, headers)).statusCode).toBe(403);
  });

  it('refuses the socket', async () => {
    const [query, headers] = given();
    await expect(connect(query, headers)).rejects.toThrow('403');
  });
});

it.each([
  '/assets/../../node/cli.js',
  '/assets/%2e%2e/%2e%2e/node/cli.js',
  '/assets/..%5c..%5cnode%5ccli.js',
  '/../node/cli.js',
])('serves nothing outside the renderer: %s', async (path) => {
  expect((await request(`${path}?token=${token}`)).statusCode).toBe(404);
});

it('answers its own page, validates each request, and outlives nonsense', async () => {
  const socket = await connect(`?token=${token}`, { Origin: `http://127.0.0.1:${port}` });
  socket.send('{not json');
  expect(await ask(socket, 'parseSpec', { spec: 'wang' })).toMatchObject({
    type: 'result',
    id: 7,
    result: { spec: 'wang:n=16' },
  });
  expect(await ask(socket, 'parseSpec', { spec: 5 })).toMatchObject({ type: 'error', error: { code: 'bad-input' } });
  expect(await ask(socket, 'constructor', {})).toMatchObject({ type: 'error', error: { code: 'bad-input' } });
  socket.close();
});

it('says so when the port is taken', async () => {
  await expect(startServer(service, Number(port))).rejects.toThrow(`port ${port}: it is in use`);
});
