import type { z } from 'zod';
import { analysisMethods } from './methods/analysis.ts';
import { designsMethods } from './methods/designs.ts';
import { exportMethods } from './methods/export.ts';
import { h264Methods } from './methods/h264.ts';
import { importMethods } from './methods/import.ts';
import { inspectionMethods } from './methods/inspection.ts';
import { papersMethods } from './methods/papers.ts';
import { projectMethods } from './methods/project.ts';
import { reportMethods } from './methods/report.ts';
import { searchMethods } from './methods/search.ts';
import { synthesisMethods } from './methods/synthesis.ts';
import { workloadMethods } from './methods/workload.ts';
import { filesMethods } from './methods/files.ts';

/** Everything that the command line and both shells can ask for. */
export const METHODS = {
  ...analysisMethods,
  ...designsMethods,
  ...exportMethods,
  ...h264Methods,
  ...importMethods,
  ...inspectionMethods,
  ...papersMethods,
  ...projectMethods,
  ...reportMethods,
  ...searchMethods,
  ...synthesisMethods,
  ...workloadMethods,
  ...filesMethods,
};

type Methods = typeof METHODS;
export type MethodName = keyof Methods;
export type InputOf<Name extends MethodName> = z.input<Methods[Name]['input']>;
export type ResultOf<Name extends MethodName> = Awaited<ReturnType<Methods[Name]['run']>>;
