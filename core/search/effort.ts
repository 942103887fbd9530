import type { EffortLevel } from '../records/search.ts';

/** Effort is set by counts, never by time, so that a seed gives one result on any machine. */
export interface Effort {
  /** The analytic engine's transitions for one exploration at 16 bits. */
  work: number;
  /** How many of the cheapest tailored designs are synthesised: the mapper moves area by a percent or two. */
  finalists: number;
  /** How many more accurate designs are added to the front. */
  tighter: number;
  /** A design is synthesised if the gate-cost model puts it within this share of the best. */
  modelMargin: number;
  /** Other trees and adders are tried on a design that measures within this share of the best. */
  tuningMargin: number;
  /** Whether the best catalogue design is tuned even when it cannot win, so that the saving shown is fair. */
  tunesCatalogue: boolean;
  /** How many designs of each origin have their trees tried. A catalogue design that might win always has. */
  mostTuned: number;
  /** Whether the best design of each origin is tried with every tree and every adder. */
  triesEveryStructure: boolean;
}

export const EFFORTS: Record<EffortLevel, Effort> = {
  quick: {
    work: 400_000,
    finalists: 1,
    tighter: 1,
    modelMargin: 0.02,
    tuningMargin: 0.03,
    tunesCatalogue: false,
    mostTuned: 1,
    triesEveryStructure: false,
  },
  normal: {
    work: 5_000_000,
    finalists: 5,
    tighter: 3,
    modelMargin: 0.05,
    tuningMargin: 0.025,
    tunesCatalogue: true,
    mostTuned: 2,
    triesEveryStructure: false,
  },
  thorough: {
    work: 30_000_000,
    finalists: 16,
    tighter: 6,
    modelMargin: 0.1,
    tuningMargin: 0.04,
    tunesCatalogue: true,
    mostTuned: 6,
    triesEveryStructure: true,
  },
};
