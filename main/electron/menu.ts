import { Menu, type MenuItemConstructorOptions, type WebContents } from 'electron';
import { z } from 'zod';
import { CHANNELS } from './channels.ts';
import type { MenuEntry } from './desktop-api.ts';

const entrySchema: z.ZodType<MenuEntry> = z.lazy(() =>
  z.union([
    z.object({ separator: z.literal(true) }),
    z.object({
      label: z.string(),
      command: z.string(),
      accelerator: z.string().optional(),
      enabled: z.boolean().optional(),
      checked: z.boolean().optional(),
    }),
    z.object({ label: z.string(), entries: z.array(entrySchema) }),
  ]),
);
export const menusSchema = z.array(z.object({ label: z.string(), entries: z.array(entrySchema) }));

const SEPARATOR = { type: 'separator' } as const;

/** What only the main process can do, added to the renderer's menus of these names. */
function nativeItems(menu: string, isMac: boolean): MenuItemConstructorOptions[] {
  if (menu === 'File') return [SEPARATOR, { role: isMac ? 'close' : 'quit' }];
  if (menu === 'Edit')
    return [
      SEPARATOR,
      { role: 'cut' },
      { role: 'copy' },
      { role: 'paste' },
      ...(isMac ? [{ role: 'selectAll' } as const] : []),
    ];
  return menu === 'View'
    ? [SEPARATOR, { role: 'resetZoom' }, { role: 'zoomIn' }, { role: 'zoomOut' }, { role: 'togglefullscreen' }]
    : [];
}

function itemFor(entry: MenuEntry, contents: WebContents): MenuItemConstructorOptions {
  if ('separator' in entry) return SEPARATOR;
  // A single & marks a mnemonic, and labels hold file names.
  const label = entry.label.replaceAll('&', '&&');
  if ('entries' in entry) return { label, submenu: entry.entries.map((inner) => itemFor(inner, contents)) };
  const { command, accelerator, enabled = true, checked } = entry;
  return {
    label,
    enabled,
    ...(checked === undefined ? {} : { type: 'checkbox', checked }),
    ...(accelerator === undefined ? {} : { accelerator, registerAccelerator: false }),
    click(_item, _window, { triggeredByAccelerator }) {
      // macOS ignores registerAccelerator, and sends here the keys that the page left to a text field.
      if (!triggeredByAccelerator || !accelerator) contents.send(CHANNELS.command, command);
      else if (/\+Z$/.test(accelerator)) contents[accelerator.includes('Shift') ? 'redo' : 'undo']();
    },
  };
}

export function installMenu(menus: z.infer<typeof menusSchema>, contents: WebContents): void {
  const isMac = process.platform === 'darwin';
  const own = menus.map(({ label, entries }) => ({
    label,
    submenu: [...entries.map((entry) => itemFor(entry, contents)), ...nativeItems(label, isMac)],
  }));
  Menu.setApplicationMenu(Menu.buildFromTemplate(isMac ? [{ role: 'appMenu' }, ...own, { role: 'windowMenu' }] : own));
}
