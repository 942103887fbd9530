<script setup lang="ts">
import { X } from '@lucide/vue';
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue';
import UiButton from './UiButton.vue';

const { width = 480 } = defineProps<{
  title: string;
  width?: number;
  height?: number;
  /** The content sets its own padding. */
  flush?: boolean;
}>();
/** `submit` is Enter in a field, or a button of type `submit`. */
const emit = defineEmits<{ close: []; submit: [] }>();
const dialog = useTemplateRef<HTMLDialogElement>('dialog');
const titleId = useId();

onMounted(() => dialog.value?.showModal());
// Closing before removal hands the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close());
</script>

<template>
  <dialog
    ref="dialog"
    :aria-labelledby="titleId"
    :style="{ width: `${width}px`, height: height && `${height}px` }"
    @cancel.self.prevent="emit('close')"
    @keydown.esc.stop.prevent="emit('close')"
  >
    <form novalidate @submit.prevent="emit('submit')">
      <h2 :id="titleId" class="ellipsis">{{ title }}</h2>
      <div class="content" :class="{ flush }"><slot /></div>
      <div v-if="$slots.footer" class="footer"><slot name="footer" /></div>
      <UiButton class="close" variant="quiet" :icon="X" label="Close dialog" @click="emit('close')" />
    </form>
  </dialog>
</template>

<style scoped>
dialog {
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  padding: 0;
  border: 1px solid var(--border-strong);
  border-radius: 8px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
}
dialog[open],
form {
  display: flex;
  flex-direction: column;
}
dialog::backdrop {
  background: #0b0e1466;
}
form {
  flex: 1 1 auto;
  min-height: 0;
}
h2 {
  flex: none;
  padding: 11px 44px 11px 16px;
  border-bottom: 1px solid var(--border);
  font-size: 13.5px;
}
.close {
  position: absolute;
  top: 8px;
  right: 8px;
}
.content {
  flex: 1 1 auto;
  min-height: 0;
  padding: 16px;
  overflow: auto;
}
.flush {
  padding: 0;
}
.footer {
  display: flex;
  align-items: center;
  justify-content: flex-end;
  gap: 8px;
  padding: 10px 16px;
  border-top: 1px solid var(--border);
  background: var(--panel);
}
</style>
