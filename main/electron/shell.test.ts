import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { scratchFolder } from '../testing/harness.ts';

// The real main and preload scripts, joined by a stand-in for Electron.
const folder = scratchFolder();
const OWN_FRAME = { parent: null, url: 'fixmul://app/' };

function standIn() {
  const handlers = new Map();
  const toPage = new EventEmitter();
  const contents = Object.assign(new EventEmitter(), {
    ipc: Object.assign(new EventEmitter(), { handle: (channel, handler) => handlers.set(channel, handler) }),
    send: (channel, text) => toPage.emit(channel, { sender: 'ipcRenderer' }, text),
    isDestroyed: () => false,
    setWindowOpenHandler: vi.fn(),
    undo: vi.fn(),
  });
  const methods = [
    'loadURL',
    'show',
    'focus',
    'destroy',
    'isDestroyed',
    'isMinimized',
    'setRepresentedFilename',
    'setDocumentEdited',
  ];
  const spies = (names) => Object.fromEntries(names.map((name) => [name, vi.fn()]));
  const window = Object.assign(new EventEmitter(), spies(methods), { webContents: contents });
  const seen = { window, contents, frame: OWN_FRAME, page: undefined };
  const defaultSession = {
    ...spies(['setPermissionRequestHandler', 'setPermissionCheckHandler', 'setSpellCheckerEnabled']),
    webRequest: spies(['onBeforeRequest']),
  };
  return {
    seen,
    app: Object.assign(new EventEmitter(), spies(['setPath', 'quit', 'exit']), {
      requestSingleInstanceLock: () => true,
      whenReady: () => Promise.resolve(),
    }),
    BrowserWindow: vi.fn(function () {
      return window;
    }),
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: vi.fn() },
    dialog: spies(['showOpenDialog', 'showSaveDialog']),
    nativeTheme: {},
    protocol: spies(['registerSchemesAsPrivileged', 'handle']),
    session: { defaultSession },
    contextBridge: { exposeInMainWorld: (name, api) => (seen.page = { [name]: api }) },
    ipcRenderer: {
      on: (channel, listener) => toPage.on(channel, listener),
      send: (channel, value) => contents.ipc.emit(channel, { senderFrame: seen.frame }, value),
      invoke: async (channel, value) => handlers.get(channel)({ senderFrame: seen.frame }, value),
    },
    webUtils: {},
  };
}

let electron, seen, desktop;
const cancellable = () => ({ preventDefault: vi.fn() });

beforeEach(async () => {
  vi.resetModules();
  vi.stubEnv('FIXMUL_CONFIG', folder);
  electron = standIn();
  vi.doMock('electron', () => electron);
  await import('./main.ts');
  await import('./preload.ts');
  ({ seen } = electron);
  desktop = seen.page.fixmulDesktop;
});

afterEach(async () => {
  electron.app.emit('will-quit', cancellable());
  await expect.poll(() => electron.app.exit).toHaveBeenCalled();
});

it('opens one sandboxed window that cannot navigate or open others', () => {
  const [[{ webPreferences }]] = electron.BrowserWindow.mock.calls;
  expect(webPreferences).toMatchObject({ contextIsolation: true, sandbox: true, nodeIntegration: false });
  expect(seen.window.loadURL).toHaveBeenCalledWith('fixmul://app/');
  const navigation = cancellable();
  seen.contents.emit('will-navigate', navigation);
  expect(navigation.preventDefault).toHaveBeenCalled();
  expect(seen.contents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
});

it('names only files that the build writes', () => {
  const [[{ webPreferences, icon }]] = electron.BrowserWindow.mock.calls;
  const preload = readFileSync(webPreferences.preload, 'utf8');
  // A sandboxed preload script can require nothing else.
  expect(preload.match(/require\(.*?\)|^import /gm)).toEqual(['require("electron")']);
  expect(readFileSync(icon).subarray(1, 4).toString()).toBe('PNG');
  expect(readFileSync(JSON.parse(readFileSync('package.json', 'utf8')).main, 'utf8')).toContain(
    'requestSingleInstanceLock',
  );
});

it('serves the page with its policy, and cancels every outside request', async () => {
  const [[, serve]] = electron.protocol.handle.mock.calls;
  const page = await serve({ url: 'fixmul://app/' });
  expect(await page.text()).toContain('<div id="app">');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect((await serve({ url: 'fixmul://other/' })).status).toBe(404);
  const [[filter]] = electron.session.defaultSession.webRequest.onBeforeRequest.mock.calls;
  const cancels = (url) => new Promise((resolve) => filter({ url }, ({ cancel }) => resolve(cancel)));
  expect(await Promise.all(['https://other.invalid/', 'file:///x', 'fixmul://app/assets/a.js'].map(cancels))).toEqual([
    true,
    true,
    false,
  ]);
});

it('carries a request to the service and its answer back, and ignores other frames', async () => {
  const replies = [];
  desktop.onReply((text) => replies.push(JSON.parse(text)));
  const frames = [
    { parent: null, url: 'https://other.invalid/' },
    { ...OWN_FRAME, parent: OWN_FRAME },
    null,
    OWN_FRAME,
  ];
  for (const [id, frame] of frames.entries()) {
    seen.frame = frame;
    desktop.send(JSON.stringify({ type: 'call', id, method: 'parseSpec', input: { spec: 'wang' } }));
  }
  await expect.poll(() => replies).toMatchObject([{ id: 3, result: { spec: 'wang:n=16' } }]);
});

it('shows native dialogs', async () => {
  electron.dialog.showSaveDialog.mockResolvedValue({ canceled: false, filePath: '/designs/a.fixmul' });
  electron.dialog.showOpenDialog.mockResolvedValue({ canceled: true, filePaths: [] });
  expect(await desktop.chooseFiles({ mode: 'save', title: 'Save' })).toEqual(['/designs/a.fixmul']);
  expect(await desktop.chooseFiles({ mode: 'folder', title: 'Export' })).toEqual([]);
  expect(electron.dialog.showOpenDialog.mock.calls[0][1].properties).toContain('openDirectory');
});

it('builds the native menu, and sends its commands to the page', () => {
  const commands = [];
  desktop.onCommand((command) => commands.push(command));
  desktop.setMenu([{ label: 'Edit', entries: [{ label: 'Undo R&D', command: 'undo', accelerator: 'CmdOrCtrl+Z' }] }]);
  const { submenu } = electron.Menu.setApplicationMenu.mock.calls[0][0].find((menu) => menu.label === 'Edit');
  expect(submenu).toContainEqual({ role: 'paste' });
  expect(submenu[0]).toMatchObject({ label: 'Undo R&&D', registerAccelerator: false });
  submenu[0].click(undefined, undefined, { triggeredByAccelerator: false });
  submenu[0].click(undefined, undefined, { triggeredByAccelerator: true });
  expect(commands).toEqual(['undo']);
  expect(seen.contents.undo).toHaveBeenCalledTimes(1);
});

it('leaves closing to the page while there are unsaved changes', () => {
  const asked = vi.fn();
  desktop.onCloseRequest(asked);
  const prevented = [false, true].map((dirty) => {
    const close = cancellable();
    desktop.setDocument({ title: 'Project', dirty });
    seen.window.emit('close', close);
    return close.preventDefault.mock.calls.length;
  });
  expect(prevented).toEqual([0, 1]);
  expect(asked).toHaveBeenCalledTimes(1);
  desktop.closeWindow();
  expect(seen.window.destroy).toHaveBeenCalled();
});

it('holds a project from the file manager until the page listens, and takes a second launch’s', () => {
  const opened = [];
  electron.app.emit('open-file', cancellable(), '/designs/early.fixmul');
  desktop.onOpenPath((path) => opened.push(path));
  electron.app.emit('second-instance', {}, ['electron', '--flag', 'late é.fixmul'], '/designs');
  expect(opened).toEqual(['/designs/early.fixmul', resolve('/designs', 'late é.fixmul')]);
});
