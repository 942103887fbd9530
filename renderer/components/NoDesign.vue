<script setup lang="ts">
import { MousePointerClick, Plus } from '@lucide/vue';
import { useProject } from '../stores/project.ts';
import { useUi } from '../stores/ui.ts';
import EmptyState from './EmptyState.vue';
import UiButton from './UiButton.vue';

const project = useProject();
const ui = useUi();
</script>

<template>
  <EmptyState :icon="MousePointerClick" :title="project.designs.length ? 'Select a design' : 'No designs yet'">
    <slot />
    <template v-if="!project.designs.length" #actions>
      <UiButton variant="primary" :icon="Plus" @click="ui.dialog = { name: 'catalogue' }"
        >Browse the catalogue</UiButton
      >
    </template>
  </EmptyState>
</template>
