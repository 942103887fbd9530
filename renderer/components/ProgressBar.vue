<script setup lang="ts">
defineProps<{
  label: string;
  /** From 0 to 1. Without it the bar only shows that work goes on. */
  fraction?: number;
}>();
</script>

<template>
  <div class="track" role="progressbar" :aria-label="label" :aria-valuenow="fraction && Math.round(fraction * 100)">
    <div v-if="fraction === undefined" class="bar unknown" />
    <div v-else class="bar" :style="{ width: `${fraction * 100}%` }" />
  </div>
</template>

<style scoped>
.track {
  flex: none;
  min-width: 60px;
  height: 3px;
  overflow: hidden;
  border-radius: 2px;
  background: var(--border);
}
.bar {
  height: 100%;
  background: var(--accent);
}
.unknown {
  width: 30%;
  animation: slide 1.4s steps(28) infinite;
}
@keyframes slide {
  from {
    translate: -100%;
  }
  to {
    translate: 340%;
  }
}
</style>
