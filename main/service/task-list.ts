import { analysisTasks } from './tasks/analysis.ts';
import { analyticTasks } from './tasks/analytic.ts';
import { designsTasks } from './tasks/designs.ts';
import { exportTasks } from './tasks/export.ts';
import { h264Tasks } from './tasks/h264.ts';
import { importTasks } from './tasks/import.ts';
import { inspectionTasks } from './tasks/inspection.ts';
import { projectTasks } from './tasks/project.ts';
import { reportTasks } from './tasks/report.ts';
import { searchTasks } from './tasks/search.ts';
import { synthesisTasks } from './tasks/synthesis.ts';
import { workloadTasks } from './tasks/workload.ts';

export const TASKS = {
  ...analysisTasks,
  ...analyticTasks,
  ...designsTasks,
  ...exportTasks,
  ...h264Tasks,
  ...importTasks,
  ...inspectionTasks,
  ...projectTasks,
  ...reportTasks,
  ...searchTasks,
  ...synthesisTasks,
  ...workloadTasks,
};

export type Tasks = typeof TASKS;
