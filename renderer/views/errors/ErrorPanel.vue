<script setup lang="ts">
import ProgressBar from '../../components/ProgressBar.vue';

defineProps<{ title: string; busy?: boolean; fraction?: number }>();
</script>

<template>
  <section class="panel" :aria-label="title" :aria-busy="busy">
    <ProgressBar v-if="busy" class="progress" :label="`Computing: ${title}`" :fraction="fraction" />
    <header class="row">
      <h2 class="section-title ellipsis">{{ title }}</h2>
      <span class="spacer" />
      <slot name="controls" />
    </header>
    <div class="content"><slot /></div>
    <footer v-if="$slots.caption" class="muted"><slot name="caption" /></footer>
  </section>
</template>

<style scoped>
.panel,
.content {
  position: relative;
  display: flex;
  flex-direction: column;
  min-width: 0;
  min-height: 0;
}
.panel {
  background: var(--surface);
}
.content {
  flex: 1;
  overflow: auto;
}
header {
  flex: none;
  height: 38px;
  padding: 0 12px;
}
footer {
  padding: 2px 12px 8px;
  font-size: 11.5px;
}
.progress {
  position: absolute;
  inset: 0 0 auto;
  height: 2px;
  background: none;
}
</style>
