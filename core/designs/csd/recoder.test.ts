import { describe, expect, it } from 'vitest';
import { CARRY_STYLES } from '../../arith/neighbour-carries.ts';
import { simulate } from '../../netlist/simulate.ts';
import { buildCircuit } from '../spec.ts';
import { Bdd, extend } from '../testing/bdd.ts';
import { errorFigures } from '../testing/errors.ts';

describe.each(CARRY_STYLES)('the %s recoder', (style) => {
  it('gives the worked example of Ruiz and Granda', () => {
    const { netlist } = buildCircuit(`csd-recoder:n=9,style=${style}`);
    expect(simulate(netlist, [[0b001010111n]])).toEqual([[0b010000000n, 0b000101001n]]);
  });

  it.each([true, false])('with signed=%s has no error on any input up to 10 bits', (signed) => {
    for (let n = 4; n <= 10; n++)
      expect(errorFigures(`csd-recoder:n=${n},signed=${signed},style=${style}`).maxAbs).toBe(0);
  });

  it.each([true, false])('with signed=%s is proved exact and canonic at every width', (signed) => {
    const bdd = new Bdd();
    for (let n = 4; n <= 64; n++) {
      const { inputs, outputs } = bdd.evaluate(
        buildCircuit(`csd-recoder:n=${n},signed=${signed},style=${style}`).netlist,
      );
      const [plus, minus] = outputs.map((word) => extend(word, n + 3, { signed: false }));
      expect(outputs.map((word) => word.length)).toEqual(signed ? [n, n] : [n + 1, n + 1]);
      expect(bdd.add(extend(inputs[0], n + 3, { signed }), minus)).toEqual(plus);
      const nonZero = plus.map((bit, i) => bdd.or(bit, minus[i]));
      const faults = nonZero.map((bit, i) => bdd.or(bdd.and(plus[i], minus[i]), bdd.and(bit, nonZero[i + 1] ?? 0)));
      expect(new Set(faults)).toEqual(new Set([0]));
    }
  });
});
