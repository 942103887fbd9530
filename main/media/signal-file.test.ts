import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FixmulError } from '../../core/errors.ts';
import { range } from '../../core/numbers.ts';
import { Random } from '../../core/random.ts';
import { normalised } from '../../core/workloads/signal.ts';
import { readSignal } from './signal-file.ts';
import { mutated, wavFile } from './testing/files.ts';

// An odd count, so that 8-bit and 24-bit data need a pad byte.
const SAMPLES = range(21).map((at) => (((at * 53) % 200) - 100) / 128);
const mono = SAMPLES.map((sample) => [sample]);
const read = (file) => [...normalised(readSignal(Buffer.from(file), 's').samples)];

test.each([
  { bits: 8 },
  { bits: 16 },
  { bits: 24 },
  { bits: 32 },
  { bits: 32, float: true },
  { bits: 64, float: true },
  { bits: 24, extensible: true },
  { bits: 32, float: true, extensible: true },
  { bits: 16, lists: 60 },
])('WAV %o gives the same samples, mono or stereo', (format) => {
  expect(read(wavFile(mono, format))).toEqual(SAMPLES);
  expect(
    read(
      wavFile(
        SAMPLES.map((sample) => [sample + 1 / 8, sample - 1 / 8]),
        format,
      ),
    ),
  ).toEqual(SAMPLES);
});

test('a WAV written to a pipe, and one in G.711 µ-law, are read', () => {
  expect(read(wavFile(mono).fill(255, 40, 44))).toEqual(SAMPLES);
  const codes = [0xff, 0x80, 0x00].map((code) => [(code - 128) / 128]);
  expect([...readSignal(wavFile(codes, { bits: 8, coding: 7 }), 's').samples]).toEqual([0, 32124, -32124]);
});

test('real speech has its rate and length', () => {
  const file = readFileSync('/usr/share/sounds/alsa/Front_Center.wav');
  const { rate, samples } = readSignal(file, 's');
  expect([rate, samples.length, samples[9000]]).toEqual([
    48_000,
    (file.length - 44) / 2,
    file.readInt16LE(44 + 18_000),
  ]);
});

test.each([
  ['one column', SAMPLES.join('\n')],
  ['one row', SAMPLES.join(',')],
  [
    'time, a header and a second channel',
    `t,volts,other\n${SAMPLES.map((sample, at) => `${at / 10},${sample},1`).join('\n')}`,
  ],
  [
    'a title, semicolons and decimal commas',
    `\ufeffMesure\r\n\r\nn;x\r\n${SAMPLES.map((sample, at) => `${at};${sample}`.replace('.', ',')).join('\r\n')}`,
  ],
  ['UTF-16', Buffer.from(`\ufeff${SAMPLES.join('\r\n')}`, 'utf16le')],
  ['a heading that starts like a sound file’s', `FORMANT\n${SAMPLES.join('\n')}`],
])('CSV with %s gives the same samples', (_, text) => {
  expect(read(text)).toEqual(SAMPLES);
});

test.each([
  ['a picture', Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\r', 'latin1'), /not a WAV or CSV/],
  ['silence', wavFile([[0], [0]]), /empty or silent/],
  ['a sample that is no number', wavFile([[0.5], [NaN]], { bits: 32, float: true }), /Sample 2 of s is NaN/],
  ['compressed sound', wavFile(mono, { coding: 0x55 }), /compressed/],
  ['a WAV cut short', wavFile(mono).subarray(0, -4), /ends early/],
  [
    'too many samples',
    Buffer.concat([wavFile(mono, { bits: 8 }).fill(255, 40, 44), Buffer.alloc(30e6)]),
    /over 30,000,000 samples/,
  ],
])('%s is refused with the cause', (_, file, message) => {
  expect(() => readSignal(file, 's')).toThrow(message);
});

test('seeded damage gives a signal or a message, never a crash', () => {
  const random = new Random(10);
  const files = [
    { bits: 24, lists: 1 },
    { bits: 32, float: true, extensible: true },
  ].map((format) => wavFile(mono.slice(0, 5), format));
  for (let round = 0; round < 1500; round++) {
    let outcome;
    try {
      outcome = normalised(readSignal(mutated(random.pick(files), random), 's').samples).every(
        (sample) => sample >= -1 && sample < 1,
      );
    } catch (error) {
      outcome = error instanceof FixmulError || error;
    }
    expect(outcome).toBe(true);
  }
});
