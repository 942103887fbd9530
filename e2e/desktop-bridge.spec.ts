import { readFileSync } from 'node:fs';
import { button, listedNames, rename } from './support/comparison.ts';
import { expect, test } from './support/fixture.ts';

/** Stands in for the preload script. Like the real bridge, it takes only what can be cloned. */
function installDesktop() {
  const { host, search } = globalThis.location;
  const socket = new globalThis.WebSocket(`ws://${host}/service${search}`);
  const opened = new Promise((resolve) => (socket.onopen = resolve));
  const native = (globalThis.native = { closed: false });
  const keep = (name) => (value) => void (native[name] = typeof value === 'function' ? value : structuredClone(value));
  globalThis.fixmulDesktop = {
    send: (text) => void opened.then(() => socket.send(text)),
    onReply: (listener) => (socket.onmessage = ({ data }) => listener(data)),
    chooseFiles: async (request) => (keep('request')(request), native.answer),
    setMenu: keep('menus'),
    setDocument: keep('document'),
    setTheme: keep('theme'),
    onCommand: keep('command'),
    onOpenPath: keep('openPath'),
    onCloseRequest: keep('askToClose'),
    closeWindow: () => (native.closed = true),
  };
}

test('uses the desktop’s menus, dialogs and closing when it has them', async ({ app }) => {
  test.skip(app.inElectron, 'The other specs use the real bridge there.');
  const page = await app.open([]);
  await page.addInitScript(installDesktop);
  await page.reload();
  await app.idle();
  const read = (name) => page.evaluate((name) => globalThis.native[name], name);
  const fire = (name, value) => page.evaluate(([name, value]) => globalThis.native[name](value), [name, value]);

  await expect(page.getByRole('menubar')).toHaveCount(0);
  expect((await read('menus')).map(({ label }) => label)).toEqual(['File', 'Edit', 'Design', 'View', 'Help']);
  await fire('command', 'theme-dark');
  await expect.poll(() => read('theme')).toBe('dark');

  await fire('openPath', app.writeProject('a.fixmul', ['peb:n=4'], { columns: [], plot: { x: 'nmed', y: 'mse' } }));
  await expect(listedNames(page)).toHaveText(['peb:n=4']);
  await page.evaluate((path) => (globalThis.native.answer = [path]), app.path('b.fixmul'));
  await fire('command', 'save-as');
  await expect.poll(() => read('document')).toMatchObject({ title: 'b.fixmul', path: app.path('b.fixmul') });
  expect(await read('request')).toMatchObject({ mode: 'save', defaultPath: app.path('a.fixmul') });

  await rename(page, 'mine');
  await expect.poll(() => read('document')).toMatchObject({ dirty: true });
  expect((await read('menus'))[1].entries[0]).toMatchObject({ label: 'Undo rename', enabled: true });
  await fire('askToClose');
  await button(page, 'Cancel').click();
  expect(await read('closed')).toBe(false);
  await fire('askToClose');
  await button(page, 'Save').click();
  await expect.poll(() => read('closed')).toBe(true);
  expect(readFileSync(app.path('b.fixmul'), 'utf8')).toContain('"mine"');
});
