<script setup lang="ts">
import { displayName } from '../../core/presentation/comparison.ts';
import { designColour } from '../../core/presentation/palette.ts';
import type { ProjectDesign } from '../../core/records/project.ts';

defineProps<{ design: ProjectDesign }>();
</script>

<template>
  <span class="chip" :title="displayName(design)">
    <span class="swatch" :style="{ background: designColour(design.id) }" />
    <span class="ellipsis">{{ displayName(design) }}</span>
  </span>
</template>

<style scoped>
.chip {
  display: inline-flex;
  align-items: center;
  gap: 7px;
  min-width: 0;
  max-width: 100%;
  font-weight: 500;
  vertical-align: top;
}
</style>
