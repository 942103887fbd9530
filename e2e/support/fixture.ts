import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { chromiumOptions } from '../../scripts/shells.ts';
import { browserSession, electronSession } from './sessions.ts';

/** The workbench as a test drives it, with a folder and preferences of its own. */
class App {
  problems = [];
  /** For `fixmul serve`, at the next start. */
  serveArgs = [];

  constructor(browser, info) {
    this.browser = browser;
    this.info = info;
    this.root = realpathSync(mkdtempSync(join(tmpdir(), 'fixmul-e2e-')));
    this.folder = join(this.root, 'my désigns');
    mkdirSync(this.folder);
  }

  get page() {
    return this.session.page;
  }

  get inElectron() {
    return this.info.project.name === 'electron';
  }

  path(name) {
    return resolve(this.folder, name);
  }

  write(name, content) {
    writeFileSync(this.path(name), content);
    return this.path(name);
  }

  /** Each design is a spec, a source, or `{ source, label }`. */
  writeProject(name, designs, settings = {}) {
    const entries = designs.map((design, index) => {
      const source = typeof design === 'string' ? { kind: 'catalogue', spec: design } : design;
      return { id: `d${index + 1}`, results: {}, ...(source.kind ? { source } : source) };
    });
    return this.write(name, JSON.stringify({ format: 'fixmul-project', version: 1, settings, designs: entries }));
  }

  /** Starts on a project file, or on the example. */
  async start(project, env) {
    await this.launch(project, env);
    await expect(this.page.getByRole('tablist', { name: 'Views' })).toBeVisible();
    return this.page;
  }

  async launch(project, env = {}) {
    const own = { FIXMUL_CONFIG: join(this.root, 'config'), FIXMUL_CACHE: process.env.FIXMUL_E2E_CACHE, ...env };
    const begin = this.inElectron ? electronSession : browserSession;
    const watch = (page, host) => this.watch(page, host);
    this.session = await begin({
      browser: this.browser,
      folder: this.folder,
      env: own,
      project,
      watch,
      serveArgs: this.serveArgs,
    });
    return this.page;
  }

  /** Starts on a project of these designs, with the first selected. Only the error is computed unless `settings.columns` asks for more. */
  open(designs, settings = {}) {
    const cheap = { columns: ['maxAbsError', 'mse'], plot: { x: 'maxAbsError', y: 'mse' } };
    return this.start(this.writeProject('test.fixmul', designs, { ...cheap, ...settings }));
  }

  async stop(signal) {
    await this.session?.stop(signal);
    this.session = undefined;
  }

  watch(page, host) {
    const checkAddress = (address) => {
      const url = new URL(address);
      if (!['data:', 'blob:'].includes(url.protocol) && url.host !== host) this.problems.push(`Request to ${address}`);
    };
    page.setDefaultTimeout(Number(process.env.FIXMUL_E2E_WAIT ?? 120) * 1000);
    page.context().on('request', (request) => checkAddress(request.url()));
    page.on('websocket', (socket) => checkAddress(socket.url()));
    page.on('console', (message) => message.type() === 'error' && this.problems.push(message.text()));
    page.on('pageerror', (error) => this.problems.push(error.stack));
  }

  view(name) {
    return this.page.getByRole('tablist', { name: 'Views' }).getByRole('tab', { name }).click();
  }

  design(name) {
    return this.page.getByRole('listbox', { name: 'Designs' }).getByRole('option', { name, exact: true });
  }

  async select(...names) {
    for (const [index, name] of names.entries()) {
      await this.design(name).click({ modifiers: index > 0 ? ['ControlOrMeta'] : [] });
    }
  }

  /** Chooses an item by a part of its label: `menu('File', 'Open recent', 'a.fixmul')`. */
  menu(name, ...items) {
    return this.session.menu(name, items);
  }

  /** Starts to close a window that has unsaved changes, and cancels at the prompt. */
  tryToClose() {
    return this.session.tryToClose();
  }

  /** Answers the file dialog that `trigger` opens, with names in the test's folder or whole paths. */
  chooseFiles(trigger, ...names) {
    const paths = names.map((name) => this.path(name));
    return this.session.chooseFiles(trigger, paths);
  }

  /** Waits until nothing is being computed. */
  async idle() {
    await expect(this.page.getByRole('contentinfo')).toContainText('Ready');
  }

  /** Writes `<name>-light.png` and `<name>-dark.png` into the folder FIXMUL_SCREENSHOTS, if that is set. */
  async screenshot(name) {
    if (!process.env.FIXMUL_SCREENSHOTS) return;
    for (const colorScheme of ['dark', 'light']) {
      await this.page.emulateMedia({ colorScheme });
      await expect(this.page.locator('html')).toHaveAttribute('data-theme', colorScheme);
      await this.page.waitForTimeout(400);
      await this.page.screenshot({ path: join(process.env.FIXMUL_SCREENSHOTS, `${name}-${colorScheme}.png`) });
    }
  }
}

export const test = base.extend({
  launchOptions: [chromiumOptions(), { scope: 'worker' }],
  async app({ browser }, use, info) {
    const app = new App(browser, info);
    await use(app);
    if (info.status !== info.expectedStatus) {
      await app.session?.page.screenshot({ path: info.outputPath('failure.png') }).catch(() => undefined);
    }
    const problems = [...app.problems];
    await app.stop();
    rmSync(app.root, { recursive: true, force: true });
    expect(problems, 'console errors and outside requests').toEqual([]);
  },
});

export { expect };
