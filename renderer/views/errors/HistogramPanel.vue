<script setup lang="ts">
import { computed } from 'vue';
import { displayName } from '../../../core/presentation/comparison.ts';
import { histogramOption } from '../../../core/presentation/histogram-plot.ts';
import { designColour } from '../../../core/presentation/palette.ts';
import type { ProjectDesign } from '../../../core/records/project.ts';
import ChartView from '../../components/ChartView.vue';
import UiSegmented from '../../components/UiSegmented.vue';
import { useResults } from '../../stores/results.ts';
import ErrorPanel from './ErrorPanel.vue';
import { useErrorChoices } from './store.ts';

const SCALES = [
  { value: 'value', label: 'Linear' },
  { value: 'log', label: 'Log' },
] as const;

const { designs } = defineProps<{ designs: ProjectDesign[] }>();
const [results, choices] = [useResults(), useErrorChoices()];

const curves = computed(() =>
  designs.flatMap((design) => {
    const analysis = results.analysisOf(design);
    if (!analysis) return [];
    return [
      { name: displayName(design), colour: designColour(design.id), data: analysis.histogram, ulp: analysis.ulp },
    ];
  }),
);
const option = computed(() => histogramOption(curves.value, choices.histogramScale));
const caption = computed(() => {
  const sampled = curves.value.some(({ data }) => data.method === 'sampled');
  const origin = sampled ? 'Dashed outlines come from a sample.' : 'Exhaustive: every input is counted.';
  return new Set(curves.value.map(({ ulp }) => ulp)).size > 1 ? `${origin} Each design is in its own ulp.` : origin;
});
</script>

<template>
  <ErrorPanel title="Distribution">
    <template #controls><UiSegmented v-model="choices.histogramScale" label="Scale" :options="SCALES" /></template>
    <ChartView v-if="curves.length" :option="option" label="Histograms of the error" />
    <template v-if="curves.length" #caption>{{ caption }}</template>
  </ErrorPanel>
</template>
