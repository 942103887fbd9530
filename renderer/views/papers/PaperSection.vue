<script setup lang="ts">
import { computed } from 'vue';
import type { PublishedFigure } from '../../../core/published/figures.ts';
import { useProject } from '../../stores/project.ts';
import FigureRow from './FigureRow.vue';
import { usePapers } from './store.ts';

/** One paper's figures. */
const { figures } = defineProps<{ figures: PublishedFigure[] }>();
const project = useProject();
const papers = usePapers();

const reasons = computed(() => [...new Set(figures.flatMap((figure) => figure.knownDifference?.reason ?? []))]);
const noteOf = ({ knownDifference }: PublishedFigure): number | undefined =>
  knownDifference && reasons.value.indexOf(knownDifference.reason) + 1;
</script>

<template>
  <tbody :aria-label="figures[0].paper">
    <tr class="heading">
      <th colspan="9" scope="rowgroup">
        <h3>{{ figures[0].paper }}</h3>
        <p class="muted">{{ figures[0].citation }}</p>
        <p v-for="(reason, index) in reasons" :key="reason" class="reason">
          <strong class="warning">{{ index + 1 }}</strong>
          <span>{{ reason }}</span>
        </p>
      </th>
    </tr>
    <FigureRow
      v-for="figure in figures"
      :key="figure.id"
      :figure="figure"
      :outcome="papers.outcomes[figure.id]"
      :note="noteOf(figure)"
      @add="project.addDesigns([{ kind: 'catalogue', spec: figure.design }])"
    />
  </tbody>
</template>

<style scoped>
.data-table .heading th {
  padding: 14px 10px 8px;
  background: var(--surface);
  font-variant-numeric: normal;
}

.reason {
  display: flex;
  gap: 8px;
  margin-top: 6px;
  padding: 5px 9px;
  border-radius: var(--radius);
  background: var(--warning-soft);
}
</style>
