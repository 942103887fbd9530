export const workloadTasks = {};
