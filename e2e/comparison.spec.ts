import { addDesigns, button, difference, figure, row } from './support/comparison.ts';
import { expect, test } from './support/fixture.ts';

test('sorts, compares with a baseline, and keeps kinds of block apart', async ({ app }) => {
  const page = await app.open(['peb:n=8', 'booth-round:n=8', 'ara:n=16', 'wang:n=8']);
  const rows = page.getByRole('grid', { name: 'Comparison' }).locator('tbody th');
  await app.idle();
  await page.getByRole('button', { name: /^Worst case/ }).click();
  await expect(rows).toHaveText(['Multipliers', 'booth-round:n=8', 'wang:n=8', 'peb:n=8', '3X adders', 'ara:n=16']);
  await page.getByRole('button', { name: /^Worst case/ }).click();
  await expect(rows.nth(1)).toHaveText('peb:n=8');

  await row(page, 'booth-round:n=8').click();
  await page.keyboard.press('ControlOrMeta+b');
  await expect(difference(page, 'peb:n=8', 'maxAbsError')).toHaveText('×3.00');
  await expect(difference(page, 'ara:n=16', 'maxAbsError')).toHaveText('');
  await expect(page.getByText('3 of 3 multipliers')).toBeVisible();

  await button(page, 'Columns').click();
  await page.getByRole('group', { name: 'Columns' }).getByLabel('Variance').check();
  await app.screenshot('columns');
  await page.keyboard.press('Escape');
  await expect(figure(page, 'wang:n=8', 'variance')).toHaveText('0.1367');
  await page.getByLabel('Vertical axis').selectOption('snrDb');
  const plot = page.getByRole('img', { name: 'SNR against Worst case. On the front: booth-round:n=8.' });
  await plot.getByText('wang:n=8').click();
  const details = page.getByRole('region', { name: 'Details' });
  await expect(details).toContainText('Wang');
  await details.getByText('Variance', { exact: true }).click();
  await expect(details.getByText(/variance of the error.*simulating the netlist on every input/)).toBeVisible();

  const list = page.getByRole('listbox', { name: 'Designs' });
  const { x, width } = await list.boundingBox();
  await page.mouse.move(x + width, 600);
  await page.mouse.down();
  await page.mouse.move(x + width + 100, 600, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await list.boundingBox()).width).toBeGreaterThan(width + 90);
  await app.menu('View', 'Jobs');
  await page.keyboard.press('ControlOrMeta+,');
  await page.getByRole('radio', { name: 'This computer' }).check();
  await page.getByRole('radio', { name: 'Dark' }).check();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await button(page, 'Done').click();
  await page.keyboard.press('ControlOrMeta+s');
  await expect(page.getByText('unsaved')).toBeHidden();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect((await list.boundingBox()).width).toBeGreaterThan(width + 90);
});

test('marks sampled and stale figures, and cancels, pauses and retries jobs', async ({ app }) => {
  // On one thread an enumeration lasts long enough to be cancelled, however many cores there are.
  app.serveArgs = ['--threads', '1'];
  const page = await app.open(['peb:n=8']);
  await expect(figure(page, 'peb:n=8', 'mse')).toHaveText('0.1830');
  await page.keyboard.press('ControlOrMeta+j');
  const jobs = page.getByRole('region', { name: 'Jobs' });

  await button(jobs, 'Pause').click();
  await page.keyboard.press('ControlOrMeta+,');
  await page.getByRole('radio', { name: 'Per-bit probabilities' }).check();
  await page.getByLabel('a', { exact: true }).fill('0.1');
  await button(page, 'Done').click();
  await expect(row(page, 'peb:n=8').getByRole('deletion')).toHaveText(['1.500', '0.1830']);
  await expect(page.getByRole('contentinfo')).toContainText('Paused');
  await app.screenshot('stale');
  await button(jobs, 'Resume').click();
  await expect(row(page, 'peb:n=8').getByRole('deletion')).toHaveCount(0);
  await expect(figure(page, 'peb:n=8', 'mse')).not.toHaveText('0.1830');
  await button(page, 'Undo').click();
  await expect(figure(page, 'peb:n=8', 'mse')).toHaveText('0.1830');

  // It has no word-level rule, so its worst case needs the enumeration.
  await addDesigns(page, 'rbsd:n=16');
  await button(jobs, 'Cancel Analyse rbsd:n=16').click();
  await app.idle();
  await expect(figure(page, 'rbsd:n=16', 'maxAbsError')).toHaveText(/^≥ /);
  await expect(figure(page, 'rbsd:n=16', 'mse')).toHaveText(/^≈ /);
  await app.screenshot('sampled');
  await button(page, 'Retry').click();
  await expect(jobs.getByRole('progressbar', { name: 'Analyse rbsd:n=16' })).toBeVisible();
  await app.menu('Design', 'Remove');
  await app.idle();
  await expect(jobs.getByRole('listitem').filter({ hasText: 'rbsd' })).toHaveText([/Cancelled/]);
});

test('says how to get Icarus when it is missing, and verifies once it is found', async ({ app }) => {
  const page = await app.open(['peb:n=4'], { columns: ['mse', 'verified'] });
  await app.menu('Help', 'Check the tools');
  await page.getByLabel('Icarus folder').fill(app.folder);
  await page.keyboard.press('Tab');
  await expect(page.getByRole('list', { name: 'Checks' })).toContainText('apt-get install iverilog');
  await button(page, 'Done').click();
  await page.keyboard.press('F7');
  await expect(page.getByRole('region', { name: 'Details' }).getByRole('alert')).toContainText('Icarus');
  await expect(figure(page, 'peb:n=4', 'verified')).toHaveText('no result');

  await app.menu('Help', 'Check the tools');
  await page.getByLabel('Icarus folder').fill('');
  await page.keyboard.press('Tab');
  await expect(page.getByText('Everything is in place.')).toBeVisible();
  await button(page, 'Done').click();
  await page.keyboard.press('F7');
  await expect(figure(page, 'peb:n=4', 'verified')).toHaveText('passed');
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText(/Verify with Icarus\s*F7/);
  await app.screenshot('shortcuts');
});
