import { FixmulError } from '../errors.ts';
import type { AnalyticFigures } from './analytic/figures.ts';
import type { Figures } from './figures.ts';

/** Both engines sum exactly, so only their last roundings differ. */
const TOLERANCE = 1e-9;

/**
 * The simulated figures, with those that the analytic engine gives in their place. That engine reads the design's rule,
 * not its netlist, so it is first held to whatever the simulation has shown for certain.
 */
export function withAnalytic<T extends Figures>(figures: T, analytic: AnalyticFigures | undefined): T {
  if (!analytic) return figures;
  const metrics = { ...figures.metrics };
  for (const name of ['meanError', 'maxAbsError', 'mse', 'variance', 'snrDb'] as const) {
    const { value, method, lowerBound } = metrics[name];
    const excess = ((value ?? 0) - (analytic[name] ?? 0)) / Math.max(1, Math.abs(value ?? 0));
    if (method === 'exhaustive' ? Math.abs(excess) > TOLERANCE : lowerBound && excess > TOLERANCE) {
      throw new FixmulError(
        'internal',
        `The netlist gives ${name} = ${value}, but the design's rule gives ${analytic[name]}.`,
        'This is a fault in Fixmul: please report it with the spec. The methods exhaustive and sampled use the netlist alone.',
      );
    }
    metrics[name] = { value: analytic[name], method: 'analytic' };
  }
  return { ...figures, metrics, worstCase: analytic.worstCase };
}
