export interface FileDialogRequest {
  mode: 'open' | 'open-many' | 'save' | 'folder';
  title: string;
  defaultPath?: string;
  /** Extensions have no dot. */
  filters?: { name: string; extensions: string[] }[];
}

/** A command of the renderer, or a separator. `accelerator` is in Electron's notation, such as `CmdOrCtrl+S`. */
export type MenuEntry =
  | { separator: true }
  | { label: string; command: string; accelerator?: string; enabled?: boolean; checked?: boolean }
  | { label: string; entries: MenuEntry[] };

export interface DocumentState {
  title: string;
  path?: string;
  dirty: boolean;
}

/** What the preload script gives the renderer as `window.fixmulDesktop`. It is absent in the browser shell. */
export interface DesktopApi {
  send(text: string): void;
  onReply(listener: (text: string) => void): void;
  /** Empty when the user cancels. */
  chooseFiles(request: FileDialogRequest): Promise<string[]>;
  /** The path of a dropped file. */
  pathOf(file: File): string;
  /** The renderer handles every shortcut itself: accelerators here are only shown. */
  setMenu(menus: { label: string; entries: MenuEntry[] }[]): void;
  onCommand(listener: (command: string) => void): void;
  /** Asks for a project to be opened: from the command line, the file manager or a second launch. */
  onOpenPath(listener: (path: string) => void): void;
  setDocument(state: DocumentState): void;
  setTheme(theme: 'system' | 'light' | 'dark'): void;
  /** The user tried to close a window with unsaved changes. Settle them, then call `closeWindow`. */
  onCloseRequest(listener: () => void): void;
  closeWindow(): void;
}
