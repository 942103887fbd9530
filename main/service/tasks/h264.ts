export const h264Tasks = {};
