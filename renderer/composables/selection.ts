import { useProject } from '../stores/project.ts';

interface Modifiers {
  shiftKey: boolean;
  ctrlKey: boolean;
  metaKey: boolean;
}

/** The mouse and keyboard habits of a list, over the designs in the order in which that list shows them. */
export function useSelection(order: () => string[]): {
  click: (id: string, event: Modifiers) => void;
  /** Returns the id that the key moved to. */
  move: (event: KeyboardEvent) => string | undefined;
} {
  const project = useProject();

  function click(id: string, { shiftKey, ctrlKey, metaKey }: Modifiers): void {
    const chosen = project.selectedIds;
    const ids = order();
    const [from, to] = [ids.indexOf(chosen[0]), ids.indexOf(id)];
    if (shiftKey && from >= 0) {
      const run = ids.slice(Math.min(from, to), Math.max(from, to) + 1);
      project.select(from <= to ? run : run.reverse());
    } else if (ctrlKey || metaKey) {
      project.select(chosen.includes(id) ? chosen.filter((other) => other !== id) : [...chosen, id]);
    } else {
      project.select([id]);
    }
  }

  function move(event: KeyboardEvent): string | undefined {
    const ids = order();
    const at = ids.indexOf(project.current?.id ?? '');
    const targets: Record<string, number> = {
      ArrowUp: at - 1,
      ArrowDown: at + 1,
      PageUp: at - 10,
      PageDown: at + 10,
      Home: 0,
      End: ids.length - 1,
    };
    if (!(event.key in targets) || event.altKey || ids.length === 0) return undefined;
    event.preventDefault();
    const id = ids[Math.max(0, Math.min(ids.length - 1, targets[event.key]))];
    click(id, { shiftKey: event.shiftKey, ctrlKey: false, metaKey: false });
    return id;
  }

  return { click, move };
}
