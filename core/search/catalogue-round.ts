import type { Evidence } from '../records/search.ts';
import { allEnded } from './contest.ts';
import { EFFORTS } from './effort.ts';
import { isRuledOut } from './screening.ts';
import type { Stage } from './stage.ts';

/** The gate-cost model is less sure between families than within one, by this factor. */
const FAMILY_DOUBT = 3;
/** Where more than area counts, this many designs of each family enter, however dear the model finds them. */
const ENTRIES_PER_FAMILY = 2;

/** Enters the catalogue's designs that meet the error limits and might be the best of those that do. */
export async function enterCatalogue({ request, tools, judge, contest }: Stage): Promise<void> {
  const { modelMargin } = EFFORTS[request.effort];
  const admitted: { spec: string; family: string; cost: number; evidence: Evidence }[] = [];
  for (const design of await tools.screen()) {
    const excess = design.cost / (admitted[0]?.cost ?? design.cost) - 1;
    const peers = admitted.filter(({ family }) => family === design.family).length;
    const standsForFamily = contest.isAreaOnly
      ? peers === 0 && excess <= FAMILY_DOUBT * modelMargin
      : peers < ENTRIES_PER_FAMILY;
    if ((excess > modelMargin && !standsForFamily) || isRuledOut(design, request.limits)) continue;
    const evidence = await judge.admit(design.spec);
    if (evidence) admitted.push({ ...design, evidence });
  }
  await allEnded(admitted.map(({ spec, evidence }) => contest.enter(spec, evidence)));
}
