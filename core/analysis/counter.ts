import type { Circuit } from '../circuit.ts';
import { behaviourCounter } from './count-behaviour.ts';
import { productCounter } from './count-products.ts';
import type { PortValues } from './port-values.ts';
import { fitsDoubles } from './product-format.ts';
import type { Tally } from './tally.ts';

/** Runs a batch of inputs through a circuit and adds their errors to a tally. */
export interface Counter {
  /** Where the batch is to be written. */
  inputs: PortValues[];
  /** Inputs of weight zero never occur, so they cannot be the worst case. */
  count(tally: Tally, size: number, weights?: Float64Array): void;
}

export function counterFor(circuit: Circuit): Counter {
  return fitsDoubles(circuit) ? productCounter(circuit) : behaviourCounter(circuit);
}
