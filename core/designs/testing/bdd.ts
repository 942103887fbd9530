import { propagate } from '../../netlist/simulate.ts';

/**
 * Reduced ordered binary decision diagrams. Equal functions get equal numbers (0 is false and 1 is true), so comparing
 * two results proves them equal on every input. Higher variables lie nearer the root.
 */
export class Bdd {
  nodes = [{ variable: -1 }, { variable: -1 }];
  unique = new Map();
  computed = new Map();

  variable = (index) => this.node(index, 0, 1);
  not = (x) => this.choose(x, 0, 1);
  and = (x, y) => this.choose(x, y, 0);
  or = (x, y) => this.choose(x, 1, y);
  xor = (x, y) => this.choose(x, this.not(y), y);

  node(variable, low, high) {
    if (low === high) return low;
    const key = `${variable} ${low} ${high}`;
    if (!this.unique.has(key)) this.unique.set(key, this.nodes.push({ variable, low, high }) - 1);
    return this.unique.get(key);
  }

  choose(condition, whenTrue, whenFalse) {
    if (condition <= 1) return condition ? whenTrue : whenFalse;
    if (whenTrue === whenFalse) return whenTrue;
    if (whenTrue === 1 && whenFalse === 0) return condition;
    const operands = [condition, whenTrue, whenFalse];
    const key = operands.join();
    if (!this.computed.has(key)) {
      const top = Math.max(...operands.map((id) => this.nodes[id].variable));
      const [low, high] = ['low', 'high'].map((side) =>
        this.choose(...operands.map((id) => (this.nodes[id].variable === top ? this.nodes[id][side] : id))),
      );
      this.computed.set(key, this.node(top, low, high));
    }
    return this.computed.get(key);
  }

  /** x + y + carry, as wide as x. */
  add(x, y, carry = 0) {
    return x.map((bit, index) => {
      const differ = this.xor(bit, y[index]);
      const sum = this.xor(differ, carry);
      carry = this.choose(differ, carry, bit);
      return sum;
    });
  }

  /** The function of each net, and of each input port's bits. */
  evaluate(netlist) {
    let count = 0;
    const inputs = netlist.inputs.map((port) => port.nets.map(() => this.variable(count++)));
    const nets = propagate(netlist, this, { zero: 0, one: 1 }, inputs);
    return { inputs, nets, outputs: netlist.outputs.map((port) => port.nets.map((net) => nets[net])) };
  }
}

/** A word shifted left and then extended, by its sign or by zeros, to `width` bits. */
export function extend(word, width, { shift = 0, signed = true } = {}) {
  return Array.from({ length: width }, (_, bit) =>
    bit < shift ? 0 : (word[bit - shift] ?? (signed ? word.at(-1) : 0)),
  );
}
