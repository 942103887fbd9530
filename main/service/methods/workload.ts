export const workloadMethods = {};
