export const synthesisMethods = {};
