import { expect, test } from './support/fixture.ts';

test('opens a project', async ({ app }) => {
  const page = await app.open(['jou:n=8']);
  await app.view('Errors');
  await expect(page.getByRole('tabpanel')).toContainText('jou:n=8');
});
