export const inspectionTasks = {};
