<script setup lang="ts">
import type { ErrorData } from '../../core/errors.ts';
import UiNotice from './UiNotice.vue';

defineProps<{ error: ErrorData; banner?: boolean }>();
</script>

<template>
  <UiNotice :tone="error.code === 'cancelled' ? 'info' : 'bad'" :banner="banner">
    <p>{{ error.message }}</p>
    <p v-if="error.remedy" class="muted">{{ error.remedy }}</p>
    <template v-if="$slots.default" #actions><slot /></template>
  </UiNotice>
</template>

<style scoped>
p {
  white-space: pre-line;
}
</style>
