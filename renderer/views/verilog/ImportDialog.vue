<script setup lang="ts">
import type { VerilogFile } from '../../../core/records/source.ts';
import UiDialog from '../../components/UiDialog.vue';

defineProps<{ files: VerilogFile[] }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <UiDialog title="Import Verilog" @close="emit('close')">{{ files.map((file) => file.name).join(', ') }}</UiDialog>
</template>
