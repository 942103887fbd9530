import type { Random } from '../../random.ts';
import type { Assessed } from './assessor.ts';

const KEPT_FINALISTS = 24;

/** The best plans seen: the front of cost against strain, and the cheapest that meet the limits. */
export class Archive {
  /** By rising cost, and so by falling strain. */
  front: Assessed[] = [];
  /** By rising cost. */
  cheapest: Assessed[] = [];

  add(plan: Assessed): void {
    const byCost = (x: Assessed, y: Assessed): number => x.cost - y.cost || x.strain - y.strain;
    if (plan.strain <= 1) this.cheapest = [...this.cheapest, plan].sort(byCost).slice(0, KEPT_FINALISTS);
    if (this.leastStrainAt(plan.cost) < plan.strain) return;
    const survivors = this.front.filter(({ cost, strain }) => cost < plan.cost || strain < plan.strain);
    this.front = [...survivors, plan].sort(byCost);
  }

  /** The least strain that this cost has bought so far. */
  leastStrainAt(cost: number): number {
    return this.front.findLast((plan) => plan.cost <= cost)?.strain ?? Infinity;
  }

  /** Mostly a plan near the edge of the budget, where a small change can give a cheaper answer. */
  pickParent(random: Random, focused: boolean): Assessed {
    const { front, cheapest } = this;
    const kind = random.below(10);
    if (!focused || kind === 0) return random.pick(front);
    if (kind < 3 && cheapest.length > 0) return random.pick(cheapest.slice(0, 8));
    const edge = front.findLastIndex((plan) => plan.strain > 1);
    return front[Math.min(Math.max(edge + 1 - random.below(3) - random.below(3), 0), front.length - 1)];
  }
}
