<script setup lang="ts">
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import type { Diagnostic } from '../../../core/errors.ts';
import { useUi } from '../../stores/ui.ts';
import { applyTheme, EDITOR_OPTIONS, monaco, type OpenText, openText, showMarkers, textOf } from './monaco.ts';

const props = defineProps<{
  /** Tells this text from the others that the editor has shown. */
  textKey: string;
  text: string;
  readOnly: boolean;
  /** Shows the differences from this text. */
  original?: string;
  diagnostics: Diagnostic[];
  /** Each new object moves the cursor to its line. */
  reveal?: { line: number };
}>();
const emit = defineEmits<{ change: [text: string] }>();
const ui = useUi();
const host = useTemplateRef('host');
const diffHost = useTemplateRef('diffHost');

// Both editors last as long as the view: disposing of one in the middle of its work raises errors.
let plain: monaco.editor.IStandaloneCodeEditor;
let diff: monaco.editor.IStandaloneDiffEditor | undefined;
let shown: { open: OpenText; editor: monaco.editor.ICodeEditor; listener: monaco.IDisposable } | undefined;

function leave(): void {
  if (!shown) return;
  shown.open.view = shown.editor.saveViewState();
  shown.listener.dispose();
}

function show(): void {
  leave();
  const open = openText(props.textKey, props.text);
  const { model } = open;
  let editor: monaco.editor.ICodeEditor = plain;
  if (props.original === undefined) {
    diff?.setModel(null);
    plain.setModel(model);
  } else {
    diff ??= monaco.editor.createDiffEditor(diffHost.value!, {
      ...EDITOR_OPTIONS,
      renderSideBySide: false,
      renderOverviewRuler: false,
      hideUnchangedRegions: { enabled: true },
    });
    plain.setModel(null);
    diff.setModel({ original: openText(`original ${props.textKey}`, props.original).model, modified: model });
    editor = diff.getModifiedEditor();
  }
  editor.updateOptions({ readOnly: props.readOnly, ariaLabel: 'Verilog source' });
  editor.restoreViewState(open.view ?? null);
  shown = {
    open,
    editor,
    listener: model.onDidChangeContent(({ isFlush }) => isFlush || emit('change', textOf(model))),
  };
  showMarkers(model, props.diagnostics);
}

function revealLine(): void {
  if (!props.reveal || !shown) return;
  shown.editor.setPosition({ lineNumber: props.reveal.line, column: 1 });
  shown.editor.revealLineInCenter(props.reveal.line);
  shown.editor.focus();
}

onMounted(() => {
  watch(() => ui.theme, applyTheme, { immediate: true });
  plain = monaco.editor.create(host.value!, { ...EDITOR_OPTIONS, model: null });
  watch([() => props.textKey, () => props.original, () => props.readOnly], show, { immediate: true, flush: 'post' });
  watch(
    () => props.text,
    (text) => openText(props.textKey, text),
    { flush: 'post' },
  );
  watch(
    () => props.diagnostics,
    (diagnostics) => shown && showMarkers(shown.open.model, diagnostics),
    { flush: 'post' },
  );
  watch(() => props.reveal, revealLine, { flush: 'post' });
});

onBeforeUnmount(() => {
  leave();
  diff?.setModel(null);
  diff?.dispose();
  plain.dispose();
});
</script>

<template>
  <div class="editor fill">
    <div v-show="original === undefined" ref="host" class="host" />
    <div v-show="original !== undefined" ref="diffHost" class="host" />
  </div>
</template>

<style scoped>
.editor {
  position: relative;
}
.host {
  position: absolute;
  inset: 0;
}
.host :deep(.monaco-editor) {
  outline: none;
}
</style>
