<script setup lang="ts">
import { CircleAlert, FileCode } from '@lucide/vue';
import type { Diagnostic } from '../../../core/errors.ts';
import type { VerilogFile } from '../../../core/records/source.ts';

const { problems } = defineProps<{ files: VerilogFile[]; problems: Diagnostic[] }>();
const current = defineModel<number>({ required: true });

const hasError = ({ name }: VerilogFile): boolean =>
  problems.some(({ file, severity }) => file === name && severity === 'error');
</script>

<template>
  <div class="tabs" role="tablist" aria-label="Files">
    <button
      v-for="(file, index) in files"
      :key="index"
      type="button"
      role="tab"
      class="row"
      :aria-selected="index === current"
      :title="file.name"
      @click="current = index"
    >
      <CircleAlert v-if="hasError(file)" class="bad" aria-hidden="true" />
      <FileCode v-else aria-hidden="true" />
      <span class="ellipsis">{{ file.name }}</span>
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  overflow-x: auto;
  background: var(--panel);
  box-shadow: inset 0 -1px var(--border);
}
button {
  flex: none;
  gap: 6px;
  max-width: 280px;
  height: 28px;
  padding: 0 12px;
  border: 0;
  border-right: 1px solid var(--border);
  background: none;
  color: var(--muted);
}
button[aria-selected='true'] {
  background: var(--surface);
  color: var(--text);
}
</style>
