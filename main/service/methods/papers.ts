export const papersMethods = {};
