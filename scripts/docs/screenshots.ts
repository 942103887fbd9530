import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Locator, type Page } from '@playwright/test';
import { chromiumOptions, withWindow } from '../shells.ts';
import { pagePath } from './page.ts';

async function shoot(page: Page, name: string, part: Page | Locator = page): Promise<void> {
  await page.mouse.move(640, 790);
  // Charts redraw a moment after their data.
  await page.waitForTimeout(1500);
  await part.screenshot({ path: pagePath(`images/${name}.png`) });
}

/** Follows the tutorial, step by step. */
async function tutorial(page: Page): Promise<void> {
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const ready = (): Promise<void> => page.getByRole('contentinfo').getByText('Ready').waitFor();

  await page.getByRole('menuitem', { name: 'File' }).click();
  await page.getByRole('menuitem', { name: 'New project' }).click();
  await button('Browse the catalogue').click();
  for (const id of ['booth-round', 'booth-direct', 'wang', 'ppf', 'acpe']) {
    await page.getByLabel('Spec').fill(id === 'acpe' ? 'acpe:n=16,w=1 to 3' : `${id}:n=16`);
    if (id === 'acpe') await shoot(page, 'catalogue', page.getByRole('dialog'));
    await page.keyboard.press('Enter');
    await page.getByRole('listbox', { name: 'Designs' }).getByText(`${id}:n=16`).first().waitFor();
  }
  await button('Done').click();
  await page.getByLabel('Baseline').selectOption({ label: 'booth-round:n=16' });
  await page.keyboard.press('ControlOrMeta+a');
  await button('Verify').click();
  await ready();
  await page.getByRole('listbox', { name: 'Designs' }).getByText('wang:n=16').click();
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByLabel('Name', { exact: true }).fill('booth-16');
  await button('Save').click();
  await shoot(page, 'workbench');

  await page.emulateMedia({ colorScheme: 'dark' });
  await page.getByRole('tab', { name: 'Schematic' }).click();
  await button('Compensation').click();
  await button('Worst case').click();
  await page.getByRole('navigation', { name: 'Levels' }).getByText('compensation').waitFor();
  await ready();
  await shoot(page, 'schematic');
}

const folder = mkdtempSync(join(tmpdir(), 'fixmul-screenshots-'));
const browser = await chromium.launch(chromiumOptions());
try {
  await withWindow(browser, { folder, cache: process.env.FIXMUL_CACHE || 'cache' }, tutorial);
} finally {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
}
