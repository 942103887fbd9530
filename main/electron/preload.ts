import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS } from './channels.ts';
import type { DesktopApi } from './desktop-api.ts';

/** Passes on the text alone: the event would hand the page `ipcRenderer` itself. */
function listen(channel: string, listener: (text: string) => void): void {
  ipcRenderer.on(channel, (_event, text: string) => listener(text));
}

const api: DesktopApi = {
  send: (text) => ipcRenderer.send(CHANNELS.request, text),
  onReply: (listener) => listen(CHANNELS.reply, listener),
  chooseFiles: (request) => ipcRenderer.invoke(CHANNELS.chooseFiles, request) as Promise<string[]>,
  pathOf: (file) => webUtils.getPathForFile(file),
  setMenu: (menus) => ipcRenderer.send(CHANNELS.setMenu, menus),
  onCommand: (listener) => listen(CHANNELS.command, listener),
  onOpenPath(listener) {
    listen(CHANNELS.openPath, listener);
    ipcRenderer.send(CHANNELS.readyForPaths);
  },
  setDocument: (state) => ipcRenderer.send(CHANNELS.setDocument, state),
  setTheme: (theme) => ipcRenderer.send(CHANNELS.setTheme, theme),
  onCloseRequest: (listener) => listen(CHANNELS.closeRequest, listener),
  closeWindow: () => ipcRenderer.send(CHANNELS.closeWindow),
};

contextBridge.exposeInMainWorld('fixmulDesktop', api);
