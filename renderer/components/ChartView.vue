<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import type { ECElementEvent, ECharts } from 'echarts/core';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { useUi } from '../stores/ui.ts';

const { option } = defineProps<{
  option: EChartsOption;
  /** What the chart shows, for those who cannot see it. */
  label: string;
}>();
const emit = defineEmits<{ pick: [event: ECElementEvent] }>();

const ui = useUi();
const element = useTemplateRef<HTMLElement>('element');
const observer = new ResizeObserver(() => chart?.resize());
let chart: ECharts | undefined;

async function create(): Promise<void> {
  const { createChart } = await import('./echarts.ts');
  if (!element.value) return;
  chart?.dispose();
  chart = createChart(element.value, ui.chartTheme);
  chart.on('click', (event) => emit('pick', event));
  observer.observe(element.value);
  draw();
}

function draw(): void {
  chart?.setOption(option, { notMerge: true });
}

onMounted(create);
watch(() => ui.theme, create);
watch(() => option, draw);
onBeforeUnmount(() => {
  observer.disconnect();
  chart?.dispose();
});
</script>

<template>
  <div class="chart" role="img" :aria-label="label"><div ref="element" class="surface" /></div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1;
  height: 100%;
  min-width: 0;
  min-height: 120px;
}
.surface {
  position: absolute !important;
  inset: 0;
  overflow: hidden;
}
</style>
