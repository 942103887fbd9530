export const analyticTasks = {};
