<script setup lang="ts">
import { CircleAlert, TriangleAlert } from '@lucide/vue';
import type { Diagnostic } from '../../../core/errors.ts';

defineProps<{
  problems: Diagnostic[];
  /** For the error among them. */
  remedy?: string;
}>();
const emit = defineEmits<{ choose: [problem: Diagnostic] }>();
</script>

<template>
  <ul class="scroll" aria-label="Problems" aria-live="polite">
    <li v-for="(problem, index) in problems" :key="index">
      <button type="button" :disabled="!problem.line" @click="emit('choose', problem)">
        <CircleAlert v-if="problem.severity === 'error'" class="bad" aria-label="Error" />
        <TriangleAlert v-else class="warning" aria-label="Warning" />
        <span class="message">
          {{ problem.message }}
          <span v-if="problem.severity === 'error'" class="muted">{{ remedy }}</span>
        </span>
        <span v-if="problem.line" class="place mono muted ellipsis">{{ problem.file }}:{{ problem.line }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 4px 0;
  background: var(--panel);
  list-style: none;
}
button {
  display: flex;
  gap: 8px;
  width: 100%;
  padding: 4px 12px;
  border: 0;
  background: none;
  text-align: left;
}
button:enabled:hover {
  background: var(--hover);
}
.lucide,
.place {
  margin-top: 2px;
}
.message {
  flex: 1;
  overflow-wrap: anywhere;
}
.place {
  max-width: 35%;
}
</style>
