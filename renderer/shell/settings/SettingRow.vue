<script setup lang="ts">
defineProps<{ label: string; hint?: string }>();
</script>

<template>
  <div class="setting" role="group" :aria-label="`${label} settings`">
    <h3>{{ label }}</h3>
    <div class="stack">
      <slot />
      <p v-if="hint" class="muted">{{ hint }}</p>
    </div>
  </div>
</template>

<style scoped>
.setting {
  display: grid;
  grid-template-columns: 116px minmax(0, 1fr);
  padding-top: 12px;
  border-top: 1px solid var(--border);
}
h3 {
  font-size: inherit;
  line-height: var(--control-height);
}
.stack {
  gap: 6px;
}
.stack > :deep(.row) {
  min-height: var(--control-height);
}
p {
  font-size: 11.5px;
}
</style>
