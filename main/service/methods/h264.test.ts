import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scratchFolder, testService } from '../../testing/harness.ts';

const service = testService();
const folder = scratchFolder();

async function sweepOf(name, pixels, mode) {
  const path = join(folder, name);
  writeFileSync(path, Buffer.concat([Buffer.from('P5 32 32 255\n'), pixels]));
  return service.call('sweepQuantiser', { input: await service.call('registerFile', { path }), mode });
}

it('gives a curve for the textbook form and for each j, of which the last is the same', async () => {
  const pixels = Uint8Array.from({ length: 1024 }, (_, at) => (at * at) % 251);
  const { input, textbook, truncated } = await sweepOf('texture.pgm', pixels);
  expect(input).toBe('texture.pgm, 32×32');
  expect(truncated.map((curve) => curve.design)).toEqual(
    Array.from({ length: 15 }, (_, index) => `h264-quantiser:form=paper,j=${index + 1}`),
  );
  expect(textbook.points).toHaveLength(52);
  expect(truncated[14].points).toEqual(textbook.points);
  expect(truncated[0].points[0].psnrDb).toBeLessThan(textbook.points[0].psnrDb - 3);
});

it('measures PSNR against the original, and tells modes apart in its cache', async () => {
  // At QP 28 a flat residual of 3 is three quarters of a step: intra rounds it up to 4, and inter down to 0.
  const flat = new Uint8Array(1024).fill(131);
  const [intra, inter] = await Promise.all([sweepOf('a.pgm', flat, 'intra'), sweepOf('b.pgm', flat, 'inter')]);
  expect(intra.textbook.points[28].psnrDb).toBeCloseTo(20 * Math.log10(255), 9);
  expect(inter.textbook.points[28].psnrDb).toBeCloseTo(20 * Math.log10(255 / 3), 9);
  expect(intra.textbook.points[0].psnrDb).toBeNull();
});
