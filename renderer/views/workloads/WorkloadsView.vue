<script setup lang="ts">
import DesignChip from '../../components/DesignChip.vue';
import NoDesign from '../../components/NoDesign.vue';
import ViewFrame from '../../components/ViewFrame.vue';
import { useProject } from '../../stores/project.ts';

const project = useProject();
</script>

<template>
  <ViewFrame v-if="project.current">
    <template #toolbar><DesignChip :design="project.current" /></template>
  </ViewFrame>
  <NoDesign v-else />
</template>
