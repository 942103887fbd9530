import { readFileSync } from 'node:fs';
import { expect, test } from './support/fixture.ts';

const canvasOf = (scope) => scope.getByRole('group', { name: 'Schematic', exact: true });
const levelsOf = (scope) => scope.getByRole('navigation', { name: 'Levels' }).getByRole('button');
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const figure = (scope, name) => scope.locator(`[data-figure=${name}]`);

async function find(page, text) {
  await page.getByRole('combobox', { name: 'Find a net or block' }).fill(text);
  await page.keyboard.press('Enter');
}

test('descends from blocks to gates, searches, traces, shows values and exports', async ({ app }) => {
  const page = await app.open(['wang:n=8']);
  await app.view('Schematic');
  const canvas = canvasOf(page);

  await test.step('block level', async () => {
    await expect(canvas.locator('[data-symbol=block]')).toHaveCount(5);
    await expect(canvas.locator('[data-role=compensation]')).toHaveAttribute('data-name', 'Compensation');
    await expect(canvas.locator('[data-symbol=output]')).toContainText('p[7:0]');
    await app.screenshot('schematic-blocks');
  });

  await test.step('pan, zoom and fit', async () => {
    const drawing = canvas.locator('> g');
    const fitted = await drawing.getAttribute('transform');
    const { x, y, width } = await drawing.boundingBox();
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x + 50, y + 20, { steps: 2 });
    await page.mouse.up();
    expect((await drawing.boundingBox()).x).toBeCloseTo(x + 50, 0);
    await page.mouse.wheel(0, -240);
    await expect.poll(async () => (await drawing.boundingBox()).width).toBeGreaterThan(width * 1.2);
    await button(page, 'Fit').click();
    await expect(drawing).toHaveAttribute('transform', fitted);
  });

  await test.step('down to an adder’s gates and back', async () => {
    await button(canvas, 'Open Compressor tree').click();
    await button(canvas, 'Open Full adder').first().dblclick();
    await expect(levelsOf(page)).toHaveText(['wang:n=8', 'Compressor tree', 'Full adder']);
    await expect(canvas.locator('[data-symbol=xor]')).toHaveCount(2);
    await levelsOf(page).first().click();
    await expect(canvas.locator('[data-symbol=block]')).toHaveCount(5);
  });

  await test.step('typed operands and the worst case', async () => {
    await page.getByLabel('a', { exact: true }).fill('-77');
    await page.getByLabel('b', { exact: true }).fill('0x5D');
    await expect(figure(page, 'exact')).toHaveText(`${-77 * 93}`);
    await expect(figure(page, 'output')).toContainText('-28');
    await expect(figure(page, 'error')).toContainText(`(${-77 * 93 + 28 * 256})`);
    await expect(canvas.locator('[data-value="a[7:0]"]')).toHaveText('0xB3');
    await page.getByLabel('a', { exact: true }).fill('128');
    await expect(page.getByRole('alert')).toContainText('from -128 to 127');
    await expect(canvas.locator('[data-value]')).toHaveCount(0);
    await button(page, 'Worst case').click();
    // The published worst case of this design is 1.168 ulp.
    await expect(figure(page, 'error')).toContainText('1.168 ulp');
  });

  await test.step('the compensation alone, and its SVG', async () => {
    await button(page, 'Compensation').click();
    await expect(levelsOf(page)).toHaveText(['wang:n=8', 'Compensation']);
    await expect(canvas.locator('[data-role=tree]')).toHaveCount(0);
    await app.screenshot('schematic-compensation');
    await app.chooseFiles(() => button(page, 'Export SVG').click(), 'figure.svg');
    await expect(page.getByText(/Saved .*figure\.svg/)).toBeVisible();
    const texts = await page.evaluate(
      (text) => {
        const svg = new DOMParser().parseFromString(text, 'image/svg+xml');
        return [...svg.querySelectorAll('parsererror, text')].map((node) => `${node.nodeName} ${node.textContent}`);
      },
      readFileSync(app.path('figure.svg'), 'utf8'),
    );
    expect(texts).toContain('text lambda3');
    expect(texts.join()).not.toContain('parsererror');
  });

  await test.step('search, fan-in and fan-out', async () => {
    await button(page, 'Clear the operands').click();
    await levelsOf(page).first().click();
    await find(page, 'lambda3');
    await expect(levelsOf(page)).toHaveText(['wang:n=8', 'Compensation']);
    const port = (name) => canvas.locator(`[data-node][data-name="${name}"]`);
    await expect(canvas.locator('[data-wire][data-name=lambda3]').first()).toHaveAttribute('data-mark', 'selected');
    await expect(port('a[0]')).toHaveAttribute('data-mark', 'fanIn');
    await expect(port('omega[0]')).toHaveAttribute('data-mark', 'fanOut');
    await expect(port('pp1[5]')).not.toHaveAttribute('data-mark');
    await app.screenshot('schematic-cones');
    await port('pp1[5]').click();
    await expect(port('pp1[5]')).toHaveAttribute('data-mark', 'selected');
    await page.keyboard.press('Escape');
    await expect(canvas.locator('[data-mark]')).toHaveCount(0);
  });

  await test.step('the critical path', async () => {
    await page.keyboard.press('Backspace');
    await button(page, 'Critical path').click();
    await expect(page.getByRole('region', { name: 'Critical path' })).toContainText(
      /FO4.*→ p\[\d\].*Yosys.*restructures/,
    );
    await expect(canvas.locator('[data-symbol=input][data-mark=critical]')).toHaveCount(1);
    await expect(canvas.locator('[data-symbol=output][data-mark=critical]')).toHaveCount(1);
    await app.screenshot('schematic-critical-path');
  });
});

test('shows two designs side by side, on the same operands', async ({ app }) => {
  const page = await app.open(['acpe:n=8,w=2', 'booth-direct:n=8', 'peb:n=8']);
  await app.view('Schematic');
  await page.getByLabel('Beside').selectOption('peb:n=8');
  const panes = page.getByRole('region', { name: /^Schematic of/ });
  await page.getByLabel('a', { exact: true }).fill('101');
  await page.getByLabel('b', { exact: true }).fill('-3');
  await expect(figure(panes, 'exact')).toHaveText(['-303', '-303']);
  await button(page, 'Compensation').click();
  await expect(levelsOf(panes)).toHaveText(['acpe:n=8,w=2', 'Compensation', 'peb:n=8', 'Compensation']);
  await app.screenshot('schematic-side-by-side');

  await page.getByLabel('Beside').selectOption('booth-direct:n=8');
  const toggle = page.getByTitle('Show the compensation circuit alone');
  await toggle.click();
  await expect(toggle).toHaveAttribute('aria-pressed', 'false');
  await toggle.click();
  await expect(panes.last()).toContainText('no compensation gates');
});

test('opens imported Verilog, a clocked block and a 64-bit design', async ({ app }) => {
  const text = 'module m(input [5:0] x, y, output [11:0] z); assign z = x * y; endmodule';
  const imported = { kind: 'verilog', name: 'mine', signed: false, files: [{ name: 'm.v', text }] };
  const page = await app.open([imported, 'h264-fme', 'booth-direct:n=64'], { columns: [] });
  await app.view('Schematic');
  const canvas = canvasOf(page);
  await page.getByLabel('x', { exact: true }).fill('63');
  await page.getByLabel('y', { exact: true }).fill('61');
  await expect(figure(page, 'output')).toHaveText(`${63 * 61}`);
  await expect(canvas.locator('[data-symbol=output]').first()).toContainText('z[');
  await app.screenshot('schematic-imported');

  await app.select('h264-fme');
  await expect(levelsOf(page)).toHaveText(['h264-fme']);
  await expect(canvas).toContainText(/half-pixel/i);
  await app.screenshot('schematic-clocked');
  await canvas.getByRole('button').first().click();
  await expect(levelsOf(page)).toHaveCount(2);
  await app.screenshot('schematic-clocked-inside');

  await app.select('booth-direct:n=64');
  await find(page, 'sum70_3');
  await expect(levelsOf(page).last()).toContainText('Column');
  await expect(canvas.locator('[data-wire][data-mark=selected]').first()).toHaveAttribute('data-name', 'sum70_3');
  expect(await canvas.locator('[data-node]').count()).toBeLessThan(400);
  await app.screenshot('schematic-64');
});
