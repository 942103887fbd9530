<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{
  variant?: 'primary' | 'quiet' | 'danger';
  icon?: Component;
  /** Names a button that shows only its icon. */
  label?: string;
}>();
</script>

<template>
  <button
    type="button"
    class="button"
    :class="[variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--control-height);
  padding: 0 10px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--raised);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}
.square {
  width: var(--control-height);
  padding: 0;
}
.quiet {
  border-color: transparent;
  background: none;
}
.quiet.square {
  color: var(--muted);
}
.primary {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
.primary:focus-visible {
  outline-offset: 1px;
}
.danger {
  color: var(--bad);
}
.button:hover:enabled {
  background-image: linear-gradient(var(--hover), var(--hover));
}
.button[aria-pressed='true'] {
  background: var(--selected);
  color: var(--accent);
}
.button:disabled {
  opacity: 0.45;
  cursor: default;
}
</style>
