import { expect, test } from 'vitest';
import { range, sum } from '../numbers.ts';
import { Random } from '../random.ts';
import { exactMultiply } from './arithmetic.ts';
import { FILTERS } from './fir-cases.ts';
import { fourier } from './fourier.ts';
import { parseWorkload } from './list.ts';
import { run } from './testing/run.ts';
import { exactTimes, fftModel, firModel, lmsModel, roundedTimes } from './testing/scalar-models.ts';

const random = new Random(7);
const noise = (length) => range(length).map((at) => (at === 0 ? 0.75 : 2 * random.fraction() - 1));
const snr = (...args) => run(...args).score.snrDb;
const energy = (values) => sum(values.map((value) => value ** 2));

function modelSnr(model) {
  const [exact, result] = [model(exactTimes), model(roundedTimes(10))];
  return 10 * Math.log10(energy(exact) / energy(exact.map((value, at) => value - result[at])));
}

function gain(taps, frequency) {
  return Math.hypot(
    ...[Math.cos, Math.sin].map((part) => sum(taps.map((tap, k) => tap * part(2 * Math.PI * frequency * k)))),
  );
}

test.each([
  ['speech', 35, 1, 1],
  ['lowpass', 30, 0.5, 1],
  ['pulse', 48, 2, 4],
])('the %s filter of %i taps equals its scalar model', (filter, length, tapRange, interpolation) => {
  const [samples, { taps }] = [noise(150), FILTERS[filter]];
  const { score } = run('fir', 'booth-round:n=10', samples, { filter });
  expect(score.snrDb).toBeCloseTo(
    modelSnr((times) => firModel(samples, taps, tapRange, times, interpolation)),
    6,
  );
  expect(score.multiplications).toBe(150 * length);
});

test('the filters are the ones described', () => {
  const ripple = (from, to, wanted) =>
    Math.max(
      ...range(501).map((k) => Math.abs(gain(FILTERS.lowpass.taps, (from + ((to - from) * k) / 500) / 48) - wanted)),
    );
  expect(ripple(0, 8, 1)).toBeLessThan(2.3e-4);
  expect(ripple(15, 24, 0) / ripple(0, 8, 1)).toBeCloseTo(1, 2);
  expect(gain(FILTERS.speech.taps, 1 / 8) / gain(FILTERS.speech.taps, 0)).toBeCloseTo(0.5, 2);
  expect(FILTERS.pulse.taps.slice(0, 4).map((tap) => Math.trunc(256 * tap))).toEqual([-6, -8, -9, -4]);
});

test('own taps, at any scale, carry their history from one span of a long signal to the next', () => {
  const samples = noise(65_600);
  const expected = modelSnr((times) => firModel(samples, [300, -77], 512, times));
  expect(snr('fir', 'booth-round:n=10', samples, { coefficients: '300/-77' })).toBeCloseTo(expected, 8);
});

test('lists of taps may use the usual separators, but a decimal comma is refused', () => {
  const taps = (coefficients) => parseWorkload({ name: 'fir', options: { coefficients } }).values.coefficients;
  for (const text of ['1/-2.5/3', '1,-2.5,3', '1, -2.5, 3', ' 1 -2.5\n3 ', '1;-25e-1;3'])
    expect(taps(text)).toEqual([1, -2.5, 3]);
  expect(() => taps('0,5 0,25')).toThrow(/cannot take coefficients/);
  expect(() => run('fir', 'wang:n=8', noise(9), { coefficients: '0/0' })).toThrow(/Every coefficient is zero/);
});

test('the adaptive filter equals its scalar model, over whole and partial runs, and learns', () => {
  const samples = noise(1200);
  const { score, plots } = run('lms', 'booth-round:n=10', samples);
  expect(score.snrDb).toBeCloseTo(
    modelSnr((times) => lmsModel(samples, times)),
    6,
  );
  expect(score.multiplications).toBe(4 * 1200);
  expect(plots().waveform.reference[511]).toBeCloseTo((46 * samples[511] + 16 * samples[510]) / 128, 9);
});

test.each([16, 64])('the %i-point FFT equals its scalar model, and in double precision the DFT', (points) => {
  const samples = noise(3 * points);
  const frames = range(3).map((frame) => samples.slice(frame * points, (frame + 1) * points));
  const expected = modelSnr((times) => frames.flatMap((frame) => fftModel(frame, times).flat()));
  const { score, plots } = run('fft', 'booth-round:n=10', samples, { points: String(points) });
  expect(score.snrDb).toBeCloseTo(expected, 6);
  plots().waveform.reference.forEach((value, at) => expect(value).toBeCloseTo(samples[at], 12));

  const { real, imaginary } = fourier(
    { real: Float64Array.from(frames[0]), imaginary: new Float64Array(points) },
    points,
    exactMultiply,
  );
  for (const k of range(points)) {
    const bin = (part) => sum(frames[0].map((sample, n) => sample * part((-2 * Math.PI * k * n) / points))) / points;
    expect(Math.hypot(real[k] - bin(Math.cos), imaginary[k] - bin(Math.sin))).toBeLessThan(1e-12);
  }
});

test('a signal’s level changes no score by powers of two', () => {
  const samples = noise(200);
  expect(
    snr(
      'fir',
      'wang:n=12',
      samples.map((sample) => sample * 32768),
    ),
  ).toBe(snr('fir', 'wang:n=12', samples));
});

test('the spectrum shows a tone at its frequency and power', () => {
  const tone = range(4096).map((at) => 0.8 * Math.sin((2 * Math.PI * 1000 * at) / 8000));
  const { x, unit, reference } = run('fir', 'wang:n=12', tone, { coefficients: '1' }).plots().spectrum;
  expect([x[reference.indexOf(Math.max(...reference))], unit]).toEqual([1, 'kHz']);
  expect(sum(reference.map((decibels) => 10 ** (decibels / 10)))).toBeCloseTo(0.32, 6);
});

test('a coefficient multiplier runs what its coefficients cover, and says what it would need otherwise', () => {
  const samples = noise(160);
  const twiddle = (value) =>
    (Math.sign(value) * [7568, 5792, 3135].find((word) => Math.abs(word - 8192 * Math.abs(value)) < 1)) / 8192;
  const held = (data, _, coefficient) => (Math.min(8191, Math.round(data * 8192)) / 8192) * twiddle(coefficient);
  const [exact, result] = [exactTimes, held].map((times) =>
    range(10).flatMap((frame) => fftModel(samples.slice(16 * frame, 16 * frame + 16), times).flat()),
  );
  const expected = 10 * Math.log10(energy(exact) / energy(exact.map((value, at) => value - result[at])));
  expect(snr('fft', 'gcsd:fixed=false', samples)).toBeCloseTo(expected, 6);

  let remedy;
  try {
    run('fir', 'gcsd', samples, { filter: 'pulse' });
  } catch (error) {
    remedy = error.remedy;
  }
  expect(snr('fir', /gcsd:[\w=,/]+\d/.exec(remedy)[0], samples, { filter: 'pulse' })).toBeGreaterThan(55);
  expect(() => run('lms', 'gcsd', samples)).toThrow(/two variables/);
});
