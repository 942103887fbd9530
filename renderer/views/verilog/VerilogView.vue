<script setup lang="ts">
import NoDesign from '../../components/NoDesign.vue';
import { useProject } from '../../stores/project.ts';
import VerilogWorkspace from './VerilogWorkspace.vue';

const project = useProject();
</script>

<template>
  <VerilogWorkspace v-if="project.current" :design="project.current" />
  <NoDesign v-else>
    Read a design’s Verilog here, check it with Icarus, or edit a copy and see what the edit does to its error and cost.
  </NoDesign>
</template>
