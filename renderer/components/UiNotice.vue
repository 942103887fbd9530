<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert } from '@lucide/vue';

const { tone = 'info' } = defineProps<{
  tone?: 'info' | 'good' | 'warning' | 'bad';
  /** Runs from edge to edge, under a toolbar. */
  banner?: boolean;
}>();
const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, bad: CircleAlert };
</script>

<template>
  <div class="notice" :class="[`tone-${tone}`, { banner }]" :role="tone === 'bad' ? 'alert' : 'status'">
    <component :is="ICONS[tone]" class="icon" aria-hidden="true" />
    <div class="text"><slot /></div>
    <div v-if="$slots.actions" class="row actions"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.notice {
  --tone: var(--muted);
  display: flex;
  flex: none;
  gap: 8px;
  padding: 7px 10px;
  border-radius: var(--radius);
  background: var(--panel);
}
.banner {
  border-bottom: 1px solid var(--border);
  border-radius: 0;
}
.tone-good {
  --tone: var(--good);
  background: var(--good-soft);
}
.tone-warning {
  --tone: var(--warning);
  background: var(--warning-soft);
}
.tone-bad {
  --tone: var(--bad);
  background: var(--bad-soft);
}
.icon {
  margin-top: 2px;
  color: var(--tone);
}
.text {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}
.actions {
  --control-height: 22px;
  flex: none;
  align-self: flex-start;
  margin: -2px 0;
}
</style>
