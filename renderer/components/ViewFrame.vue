<script setup lang="ts">
import ProgressBar from './ProgressBar.vue';

defineProps<{ busy?: boolean; fraction?: number }>();
</script>

<template>
  <div class="frame" :aria-busy="busy">
    <div v-if="$slots.toolbar" class="toolbar"><slot name="toolbar" /></div>
    <div class="body">
      <ProgressBar v-if="busy" class="progress" label="Working" :fraction="fraction" />
      <slot />
    </div>
  </div>
</template>

<style scoped>
.frame,
.body {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  height: 100%;
  min-width: 0;
  min-height: 0;
}
.progress {
  position: absolute;
  inset: 0 0 auto;
  z-index: 3;
  height: 2px;
  background: none;
}
</style>
