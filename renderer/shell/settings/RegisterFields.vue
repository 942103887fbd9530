<script setup lang="ts">
import type { Registers } from '../../../core/records/verification.ts';
import { useProject } from '../../stores/project.ts';

const MAX_PIPELINE = 16;
const project = useProject();

function set(change: Partial<Registers>): void {
  project.updateSettings({ registers: { ...project.settings.registers, ...change } }, 'Change registers');
}
</script>

<template>
  <div class="row registers">
    <label v-for="side in ['inputs', 'outputs'] as const" :key="side" class="check">
      <input
        type="checkbox"
        :checked="project.settings.registers[side]"
        @change="set({ [side]: !project.settings.registers[side] })"
      />
      At the {{ side }}
    </label>
    <label class="check">
      Pipeline ranks
      <select
        :value="project.settings.registers.pipeline"
        @change="set({ pipeline: Number(($event.target as HTMLSelectElement).value) })"
      >
        <option v-for="ranks in MAX_PIPELINE + 1" :key="ranks" :value="ranks - 1">{{ ranks - 1 }}</option>
      </select>
    </label>
  </div>
</template>

<style scoped>
.registers {
  gap: 16px;
}
</style>
