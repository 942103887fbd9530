/** The IPC channels between the preload script and the main process. */
export const CHANNELS = {
  request: 'fixmul:request',
  reply: 'fixmul:reply',
  chooseFiles: 'fixmul:choose-files',
  setMenu: 'fixmul:set-menu',
  command: 'fixmul:command',
  readyForPaths: 'fixmul:ready-for-paths',
  openPath: 'fixmul:open-path',
  setDocument: 'fixmul:set-document',
  setTheme: 'fixmul:set-theme',
  closeRequest: 'fixmul:close-request',
  closeWindow: 'fixmul:close-window',
} as const;
