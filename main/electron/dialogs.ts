import { type BrowserWindow, dialog, type OpenDialogOptions } from 'electron';
import { z } from 'zod';
import type { FileDialogRequest } from './desktop-api.ts';

export const fileDialogSchema: z.ZodType<FileDialogRequest> = z.object({
  mode: z.enum(['open', 'open-many', 'save', 'folder']),
  title: z.string(),
  defaultPath: z.string().optional(),
  filters: z.array(z.object({ name: z.string(), extensions: z.array(z.string()) })).optional(),
});

const OPEN_PROPERTIES: Record<'open' | 'open-many' | 'folder', OpenDialogOptions['properties']> = {
  open: ['openFile'],
  'open-many': ['openFile', 'multiSelections'],
  folder: ['openDirectory', 'createDirectory'],
};

export async function chooseFiles(window: BrowserWindow, { mode, ...options }: FileDialogRequest): Promise<string[]> {
  if (mode === 'save') {
    const { canceled, filePath } = await dialog.showSaveDialog(window, {
      ...options,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    return canceled ? [] : [filePath];
  }
  const { canceled, filePaths } = await dialog.showOpenDialog(window, {
    ...options,
    properties: OPEN_PROPERTIES[mode],
  });
  return canceled ? [] : filePaths;
}
