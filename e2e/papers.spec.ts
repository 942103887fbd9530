import { expect, test } from './support/fixture.ts';

test('the Papers view sets computed figures beside published ones, and explains a difference', async ({ app }) => {
  const page = await app.open([]);
  await app.view('Papers');
  const table = page.getByRole('table', { name: 'Published figures' });
  const row = (design, metric) =>
    table.getByRole('row').filter({ has: page.getByRole('cell', { name: design, exact: true }), hasText: metric });

  await expect(row('wang:n=8', 'Worst case')).toContainText(/1\.1680\s*1\.167969\s*ulp\s*exhaustive\s*agrees/);
  await expect(row('wang:n=16', 'Worst case')).toContainText(/2\.1667\s*2\.166672\s*ulp\s*analytic\s*agrees/);
  await expect(page.getByRole('button', { name: /^Recompute the other/ })).toBeVisible();
  await expect(page.getByRole('status').filter({ hasText: 'figures recomputed' })).not.toContainText('not as expected');
  await expect(row('wang:n=16', 'Mean absolute error')).toContainText('not run');
  await app.screenshot('papers');

  await page.getByRole('radio', { name: 'Differing' }).check();
  await expect(row('wang:n=8', 'Worst case')).toBeHidden();
  await expect(row('van:n=12', 'Mean absolute error')).toContainText(/1907\.36\s*1943\.4283.*differs/);
  await expect(table).toContainText('single-precision floating point');
  await app.screenshot('papers-differing');

  await page.getByRole('combobox', { name: 'Paper' }).selectOption('Jamro et al. 2010');
  await expect(table.getByRole('button')).toHaveCount(1);
  await table.getByRole('button', { name: 'Add ivctm:n=8 to the project' }).click();
  await expect(app.design('ivctm:n=8')).toBeVisible();

  await page.getByLabel('Filter figures').fill('wang');
  await expect(page.getByRole('heading', { name: 'No figure matches' })).toBeVisible();

  await page.getByRole('button', { name: /^Recompute the other/ }).click();
  await page.getByRole('button', { name: 'Stop', exact: true }).click();
  await expect(page.getByRole('button', { name: /^Recompute the other/ })).toBeVisible();
});
