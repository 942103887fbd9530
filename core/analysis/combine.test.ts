import { expect, it } from 'vitest';
import { buildCircuit } from '../designs/spec.ts';
import { analyseRule } from './analytic/figures.ts';
import { withAnalytic } from './combine.ts';
import { measureErrors } from './measure.ts';

const [wang, jou] = ['wang:n=8', 'jou:n=8'].map(buildCircuit);

it.each(['exhaustive', 'sampled'])(
  'labels each figure beside %s ones, and refuses a rule that they contradict',
  (method) => {
    const { metrics } = withAnalytic(measureErrors(wang, method), analyseRule(wang.rule));
    expect([metrics.mse.method, metrics.meanAbsError.method]).toEqual(['analytic', method]);
    expect(() => withAnalytic(measureErrors(jou, method), analyseRule(wang.rule))).toThrow("the design's rule gives");
  },
);
