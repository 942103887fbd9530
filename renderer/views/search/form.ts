import type { EffortLevel, Objective, SearchRequest } from '../../../core/records/search.ts';
import type { Settings } from '../../../core/records/project.ts';
import type { Goal, LibraryChoice } from '../../../core/records/synthesis.ts';

/** An emptied number input holds ''. */
type Entry = number | '';

export interface SearchForm {
  n: Entry;
  m: Entry;
  out: Entry;
  signed: boolean;
  maxError: Entry;
  mse: Entry;
  bias: Entry;
  delay: Entry;
  zeroPreserving: boolean;
  workload: string;
  minDb: Entry;
  minimize: Objective;
  /** Absent while it follows the project. */
  library?: LibraryChoice;
  goal: Goal | '';
  effort: EffortLevel;
  seed: Entry;
  timeLimit: Entry;
  catalogueOnly: boolean;
}

export function defaultForm(): SearchForm {
  return {
    n: 16,
    m: '',
    out: '',
    signed: true,
    maxError: 1,
    mse: '',
    bias: '',
    delay: '',
    zeroPreserving: false,
    workload: '',
    minDb: 40,
    minimize: 'area',
    goal: '',
    effort: 'normal',
    seed: 1,
    timeLimit: '',
    catalogueOnly: false,
  };
}

const given = (entry: Entry): number | undefined => (entry === '' ? undefined : entry);

export function requestOf(form: SearchForm, settings: Settings): SearchRequest {
  const { signed, minimize, effort, catalogueOnly, zeroPreserving } = form;
  // The project's own workload of that name brings the user's data and options.
  const request = settings.workloads.find(({ name }) => name === form.workload) ?? { name: form.workload };
  return {
    ...{ n: Number(form.n), m: given(form.m), out: given(form.out), signed, minimize, effort, catalogueOnly },
    limits: {
      ...{ maxError: given(form.maxError), mse: given(form.mse), bias: given(form.bias), delay: given(form.delay) },
      zeroPreserving,
      workload: form.workload ? { request, minDb: Number(form.minDb) } : undefined,
    },
    library: form.library ?? settings.library,
    goal: form.goal || (minimize === 'delay' ? 'delay' : settings.goal),
    seed: Number(form.seed),
    timeLimitSeconds: given(form.timeLimit),
  };
}
