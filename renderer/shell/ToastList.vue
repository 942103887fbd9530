<script setup lang="ts">
import { X } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import ErrorNotice from '../components/ErrorNotice.vue';
import UiButton from '../components/UiButton.vue';
import UiNotice from '../components/UiNotice.vue';
import { useUi } from '../stores/ui.ts';

const ui = useUi();
const list = useTemplateRef<HTMLElement>('list');

// Shown afresh for each toast, which puts it above any open dialog.
watch(
  () => ui.toasts.length,
  (count) => {
    list.value?.togglePopover(false);
    list.value?.togglePopover(count > 0);
  },
  { flush: 'post' },
);
</script>

<template>
  <div ref="list" class="toasts" popover="manual">
    <div v-for="toast in ui.toasts" :key="toast.id" class="floating toast">
      <ErrorNotice v-if="toast.error" :error="toast.error">
        <UiButton variant="quiet" :icon="X" label="Dismiss" @click="ui.dismiss(toast.id)" />
      </ErrorNotice>
      <UiNotice v-else class="passing" tone="good">{{ toast.message }}</UiNotice>
    </div>
  </div>
</template>

<style scoped>
.toasts {
  inset: auto 12px 34px auto;
  width: 400px;
  padding: 0;
  overflow: visible;
  border: 0;
  background: none;
  color: inherit;
  pointer-events: none;
}
.toast {
  margin-top: 8px;
  padding: 0;
}
.toast:not(:has(.passing)) {
  pointer-events: auto;
}
</style>
