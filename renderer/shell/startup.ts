import { watch, watchEffect } from 'vue';
import { call, desktop } from '../bridge/service.ts';
import { useDocument } from '../stores/document.ts';
import { usePreferences } from '../stores/preferences.ts';
import { useProject } from '../stores/project.ts';
import { useUi } from '../stores/ui.ts';
import { discardAutosave, offerRecovery, startAutosave } from './recovery.ts';

/** Ties the window's title, closing and focus to the open file. */
function followDocument(): void {
  const file = useDocument();
  watchEffect(() => {
    document.title = `${file.dirty ? '• ' : ''}${file.name} – Fixmul`;
    desktop?.setDocument({ title: file.name, path: file.path, dirty: file.dirty });
  });
  addEventListener('focus', () => void file.checkDisk());
  if (desktop) {
    desktop.onOpenPath((path) => void file.open(path));
    desktop.onCloseRequest(() => void closeWindow());
    return;
  }
  addEventListener('beforeunload', (event) => file.dirty && event.preventDefault());
  // Reloading the page then opens the same file.
  watch(
    () => file.path,
    (path) => {
      const url = new URL(location.href);
      if (path) url.searchParams.set('project', path);
      else url.searchParams.delete('project');
      history.replaceState(null, '', url);
    },
  );
}

async function closeWindow(): Promise<void> {
  if (!(await useDocument().mayClose())) return;
  await discardAutosave().catch(() => undefined);
  desktop?.closeWindow();
}

/** Opens recovered work, or the project that was asked for, or else the example. */
export async function startUp(): Promise<void> {
  const [file, project, ui] = [useDocument(), useProject(), useUi()];
  const path = new URLSearchParams(location.search).get('project');
  followDocument();
  startAutosave();
  const blank = project.version;
  const [, recovered] = await Promise.all([usePreferences().refresh(), offerRecovery().catch(ui.reportError)]);
  if (recovered) return;
  if (path) return file.open(path);
  const example = await call('exampleProject', {});
  // The desktop may have asked for a file meanwhile.
  if (project.version === blank) file.show({ project: example });
}
