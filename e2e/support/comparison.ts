/** The comparison table's row of a design, and one cell's figure in it without the difference from the baseline. */
export function row(page, name) {
  return page
    .getByRole('grid', { name: 'Comparison' })
    .getByRole('row')
    .filter({ has: page.getByTitle(name, { exact: true }) });
}

export function figure(page, name, column) {
  return row(page, name).locator(`[data-column="${column}"] > :first-child`);
}

export function difference(page, name, column) {
  return row(page, name).locator(`[data-column="${column}"] > small`);
}

export function listedNames(page) {
  return page.getByRole('listbox', { name: 'Designs' }).locator('.name');
}

export function button(scope, name) {
  return scope.getByRole('button', { name, exact: true });
}

/** Adds designs by typing a spec or a sweep into the catalogue. */
export async function addDesigns(page, line) {
  await button(page, 'Add designs').click();
  const dialog = page.getByRole('dialog', { name: 'Add designs' });
  await dialog.getByLabel('Spec').fill(line);
  await dialog.getByRole('button', { name: /^Add / }).click();
  await dialog.getByText(/^Added/).waitFor();
  await button(dialog, 'Done').click();
}

export async function rename(page, name) {
  await page.keyboard.press('F2');
  await page.getByLabel('Design name').fill(name);
  await page.keyboard.press('Enter');
}

/** Drops files from the disk on the window. They pass through a file input, since only such files know their path. */
export async function dropFiles({ page }, ...paths) {
  const input = await page.evaluateHandle(() =>
    Object.assign(globalThis.document.createElement('input'), { type: 'file', multiple: true }),
  );
  await input.setInputFiles(paths);
  const dataTransfer = await input.evaluateHandle(({ files }) => {
    const transfer = new globalThis.DataTransfer();
    for (const file of files) transfer.items.add(file);
    return transfer;
  });
  await page.dispatchEvent('body', 'dragover', { dataTransfer });
  await page.getByText('Drop to open').waitFor();
  await page.dispatchEvent('body', 'drop', { dataTransfer });
}
