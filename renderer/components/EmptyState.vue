<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ title: string; icon?: Component }>();
</script>

<template>
  <div class="empty">
    <component :is="icon" v-if="icon" class="icon" :stroke-width="1.5" aria-hidden="true" />
    <h2>{{ title }}</h2>
    <p v-if="$slots.default" class="muted"><slot /></p>
    <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: 100%;
  padding: 24px;
  text-align: center;
}
.icon {
  width: 30px;
  height: 30px;
  margin-bottom: 4px;
  color: var(--faint);
}
p {
  max-width: 420px;
}
.row {
  margin-top: 8px;
}
</style>
