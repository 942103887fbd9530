import type { SearchRequest } from '../records/search.ts';
import type { Synthesis } from '../records/synthesis.ts';
import type { Contest } from './contest.ts';
import type { Exploration, ExploreRequest } from './explore/explore.ts';
import type { Findings } from './findings.ts';
import type { ErrorTools, Judge } from './judge.ts';
import type { Screened } from './screening.ts';

/** The heavy steps of a search, which the service runs on workers and remembers. */
export interface SearchTools extends ErrorTools {
  screen(): Promise<Screened[]>;
  explore(request: ExploreRequest, onProgress?: (fraction: number) => void): Promise<Exploration>;
  synthesise(spec: string): Promise<Synthesis>;
}

/** What the rounds of one search share. */
export interface Stage {
  request: SearchRequest;
  tools: SearchTools;
  judge: Judge;
  contest: Contest;
  findings: Findings;
}
