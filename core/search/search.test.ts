import { describe, expect, it } from 'vitest';
import { analyseRule } from '../analysis/analytic/figures.ts';
import { measureErrors } from '../analysis/measure.ts';
import { buildBlock, buildCircuit } from '../designs/spec.ts';
import { searchRequestSchema } from '../records/search.ts';
import { explore } from './explore/explore.ts';
import { gateCost } from './gate-cost.ts';
import { proofsOf } from './proofs.ts';
import { isRuledOut, screenCatalogue } from './screening.ts';
import { Search } from './search.ts';

const FORMAT = { n: 6, signed: true };
const CATALOGUE = screenCatalogue(FORMAT).filter(({ spec }) => buildBlock(spec).form === 'netlist');
const figuresOf = (spec) => measureErrors(buildCircuit(spec), 'exhaustive');

/** Stands in for Yosys: the gate-cost model for area, and the depth in cells for delay. */
function mockSynthesis(spec) {
  const { netlist } = buildCircuit(spec);
  const depths = [];
  for (const { inputs, outputs } of netlist.cells) {
    for (const net of outputs) depths[net] = 1 + Math.max(...inputs.map((input) => depths[input] ?? 0));
  }
  const area = gateCost(netlist);
  const delay = Math.max(...netlist.outputs[0].nets.map((net) => depths[net] ?? 0));
  return { design: spec, area, delay, energy: area, units: { area: 'GE', delay: 'cells', energy: 'GE' } };
}

function search(request, overrides = {}, report = () => {}) {
  const tools = {
    screen: async () => CATALOGUE,
    explore: async (start) => explore(start),
    analytic: async (spec) => buildCircuit(spec).rule && analyseRule(buildCircuit(spec).rule),
    prove: async (spec) => proofsOf(buildCircuit(spec)),
    analyse: async (spec) => figuresOf(spec),
    score: async (spec) => ({ workload: 'mock', psnrDb: figuresOf(spec).metrics.snrDb.value }),
    synthesise: async (spec) => mockSynthesis(spec),
    ...overrides,
  };
  return new Search(searchRequestSchema.parse({ ...FORMAT, effort: 'quick', ...request }), tools, report).run();
}

describe('the search', () => {
  it('screens out no design that meets the limits, and is never worse than the best of them', async () => {
    const figures = CATALOGUE.map((design) => ({ design, metrics: figuresOf(design.spec).metrics }));
    for (const { design, metrics } of figures) {
      const own = {
        maxError: metrics.maxAbsError.value,
        mse: metrics.mse.value,
        bias: Math.abs(metrics.meanError.value),
      };
      expect(isRuledOut(design, own), design.spec).toBe(false);
    }
    const meeting = figures.filter(({ metrics }) => metrics.maxAbsError.value <= 1);
    const least = Math.min(...meeting.map(({ design }) => mockSynthesis(design.spec).area));
    const { front } = await search({ limits: { maxError: 1 }, catalogueOnly: true });
    expect(front[0].origin).toBe('catalogue');
    expect(front[0].synthesis.area).toBeLessThanOrEqual(least);
  });

  it('reports a growing front, on which cost rises as error falls', async () => {
    const interims = [];
    const result = await search({ limits: { maxError: 1.25 } }, {}, ({ interim }) => interim && interims.push(interim));
    expect(interims.map(({ counts }) => counts.synthesised).slice(0, 2)).toEqual([1, 2]);
    expect(interims.some(({ complete }) => complete)).toBe(false);
    expect(result.front.length).toBeGreaterThan(1);
    const errors = result.front.map(({ analysis }) => analysis.metrics.maxAbsError.value);
    expect(errors).toEqual([...new Set(errors)].sort((x, y) => y - x));
    expect(errors[0]).toBeLessThanOrEqual(1.25);
    expect(result.front[0].synthesis.area).toBeLessThan(result.catalogueBest.synthesis.area);
  });

  it('gives one result whatever the order in which syntheses end', async () => {
    let calls = 0;
    const synthesise = (spec) => new Promise((resolve) => setTimeout(resolve, (7 * calls++) % 11, mockSynthesis(spec)));
    const request = { limits: { mse: 0.15 }, minimize: 'delay' };
    expect(await search(request, { synthesise })).toEqual(await search(request));
  });

  it('pays for a faster adder only where the delay limit asks for one', async () => {
    const [free] = (await search({ limits: { maxError: 1 } })).front;
    const delay = free.synthesis.delay - 1;
    const [fast] = (await search({ limits: { maxError: 1, delay } })).front;
    expect(fast.synthesis.delay).toBeLessThanOrEqual(delay);
    expect(fast.synthesis.area).toBeGreaterThan(free.synthesis.area);
  });

  it('meets a workload’s score', async () => {
    const { front } = await search({ limits: { workload: { request: { name: 'mock' }, minDb: 20 } } });
    expect(front[0].workload.psnrDb).toBeGreaterThanOrEqual(20);
    expect(front[0].workload.psnrDb).toBeLessThan(22);
  });

  it('accepts a proved bound, but never a sample', async () => {
    const perfect = { value: 0, method: 'sampled' };
    const metrics = { maxAbsError: perfect, mse: perfect, meanError: perfect };
    const sampled = { analytic: async () => undefined, analyse: async () => ({ metrics }) };
    const [best] = (await search({ limits: { maxError: 1 } }, sampled)).front;
    expect(best.maxErrorBound).toBeLessThanOrEqual(1);
    const { front, nearest } = await search({ limits: { mse: 0.1 }, catalogueOnly: true }, sampled);
    expect(front).toEqual([]);
    expect(nearest.message).toMatch(/no exact mean square/);
  });

  it('names the nearest possible budget', async () => {
    const tooTight = await search({ limits: { maxError: 0.4 } });
    expect(tooTight.nearest.message).toMatch(/booth-round.*worst case 0.5 ulp \(limit 0.4\)/);
    const tooFast = await search({ limits: { maxError: 1, delay: 2 } });
    const delay = Number(/delay (\d+) cells \(limit 2\)/.exec(tooFast.nearest.message)[1]);
    expect((await search({ limits: { maxError: 1, delay } })).front).not.toEqual([]);
  });

  it('needs a limit on the error', () => {
    expect(() => search({ limits: { delay: 5 } })).toThrow(/needs a limit on the error/);
  });
});
