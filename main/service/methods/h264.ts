export const h264Methods = {};
