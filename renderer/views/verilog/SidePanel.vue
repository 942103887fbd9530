<script setup lang="ts">
defineProps<{ title: string; stale?: boolean }>();
</script>

<template>
  <section :aria-label="title">
    <div class="row heading">
      <h3 class="section-title spacer">{{ title }}</h3>
      <span v-if="stale" class="badge warning" title="From before the last change">Stale</span>
    </div>
    <slot />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-direction: column;
  gap: 8px;
  padding: 12px;
  border-bottom: 1px solid var(--border);
}
.heading {
  min-height: 17px;
}
</style>
