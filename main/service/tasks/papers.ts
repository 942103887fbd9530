export const papersTasks = {};
