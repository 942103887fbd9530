<script setup lang="ts">
defineProps<{
  label: string;
  hint?: string;
  error?: string;
  /** The label beside the control, for toolbars. */
  inline?: boolean;
}>();
</script>

<template>
  <div class="field" :class="{ inline }">
    <label>
      <span class="name">{{ label }}</span>
      <slot />
    </label>
    <small v-if="error" class="bad" role="alert">{{ error }}</small>
    <small v-else-if="hint" class="muted">{{ hint }}</small>
  </div>
</template>

<style scoped>
.field,
label {
  display: flex;
  flex-direction: column;
  gap: 3px;
  min-width: 0;
}
.name {
  font-weight: 500;
}
.inline label {
  flex-direction: row;
  align-items: center;
  gap: 6px;
}
.inline .name {
  color: var(--muted);
  font-weight: 400;
  white-space: nowrap;
}
small {
  font-size: 11.5px;
}
</style>
