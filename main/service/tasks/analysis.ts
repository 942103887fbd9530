export const analysisTasks = {};
