export const inspectionMethods = {};
