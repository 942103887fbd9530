export const synthesisTasks = {};
