import { FALSE } from '../../../core/analysis/slicing/gate-graph.ts';
import {
  type Counterexample,
  counterexampleAt,
  type Pair,
  searchBySimulation,
} from '../../../core/equivalence/counterexample.ts';
import { differingInputs, type Share } from '../../../core/equivalence/enumerate.ts';
import { miterOf, miterVerilog, unpackInputs } from '../../../core/equivalence/miter.ts';
import { FixmulError } from '../../../core/errors.ts';
import { type ImportedMultiplier, importMultiplier } from '../../../core/import/multiplier.ts';
import { moduleChoices, type PreparedVerilog, prepareVerilog } from '../../../core/import/text/prepare.ts';
import { conflictInLog, errorInLog, warningsInLog } from '../../../core/import/yosys-log.ts';
import type { Scope } from '../../../core/netlist/netlist.ts';
import { blockFrom, circuitFrom, type CircuitRecipe } from '../../../core/recipe.ts';
import type { VerilogSource } from '../../../core/records/source.ts';
import type { YosysResult } from '../../tools/yosys-run.ts';
import type { Progress } from '../method.ts';

export type RecipePair = [CircuitRecipe, CircuitRecipe];

interface Elaborated extends Pick<VerilogSource, 'signed' | 'shift' | 'copiedFrom'> {
  result: YosysResult;
  prepared: PreparedVerilog;
}

/** The original only lends its roles, so a spec that no longer builds is no reason to fail. */
function scopesOf(spec: string | undefined): Scope[] | undefined {
  try {
    const block = spec === undefined ? undefined : blockFrom(spec);
    return block?.form === 'netlist' ? block.netlist.scopes : undefined;
  } catch (error) {
    if (error instanceof FixmulError) return undefined;
    throw error;
  }
}

function pairFrom([first, second]: RecipePair): Pair {
  return [circuitFrom(first), circuitFrom(second)];
}

export const importTasks = {
  prepareVerilog,
  moduleChoices,

  readElaboration({ result: { ok, log, netlists }, prepared, copiedFrom, ...reading }: Elaborated): ImportedMultiplier {
    const fault = ok ? conflictInLog(log, prepared) : errorInLog(log, prepared);
    if (fault) throw fault;
    const warnings = [...prepared.warnings, ...warningsInLog(log, prepared)];
    try {
      const request = { ...reading, json: netlists[0], traced: prepared, originalScopes: scopesOf(copiedFrom) };
      const imported = importMultiplier(request);
      return { ...imported, warnings: [...imported.warnings, ...warnings] };
    } catch (error) {
      // A warning, such as one about a misspelt name, often explains the error.
      if (error instanceof FixmulError) error.diagnostics?.push(...warnings);
      throw error;
    }
  },

  /** The quick steps of an equivalence check, and the miter for the solver if they settle nothing. */
  screenPair(recipes: RecipePair): { same: true } | (ReturnType<typeof searchBySimulation> & { miter: string }) {
    const pair = pairFrom(recipes);
    const miter = miterOf(pair[0].netlist, pair[1].netlist);
    return miter.differs === FALSE ? { same: true } : { ...searchBySimulation(pair), miter: miterVerilog(miter) };
  },

  replayPair({ recipes, bits }: { recipes: RecipePair; bits: bigint }): Counterexample | undefined {
    const pair = pairFrom(recipes);
    return counterexampleAt(pair, unpackInputs(pair[0].netlist, bits));
  },

  enumeratePair(
    { recipes, ...share }: Share & { recipes: RecipePair },
    report: (progress: Progress) => void,
  ): Counterexample | undefined {
    const pair = pairFrom(recipes);
    const miter = miterOf(pair[0].netlist, pair[1].netlist);
    for (const bits of differingInputs(miter, share, (fraction) => report({ fraction }))) {
      const counterexample = counterexampleAt(pair, unpackInputs(pair[0].netlist, bits));
      if (counterexample) return counterexample;
    }
    return undefined;
  },
};
