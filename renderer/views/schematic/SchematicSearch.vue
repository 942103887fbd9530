<script setup lang="ts">
import { computed, ref, useId, watch } from 'vue';
import type { DesignSource } from '../../../core/records/source.ts';
import type { Landmark } from '../../../core/schematic/schematic.ts';
import { useRequest } from '../../composables/request.ts';

const { source } = defineProps<{ source: DesignSource }>();
const emit = defineEmits<{ found: [landmark: Landmark] }>();

const text = ref('');
const active = ref(0);
const listId = useId();
const { result, busy } = useRequest(
  'searchSchematic',
  () => (text.value.trim() ? { source, text: text.value } : undefined),
  {
    delay: 120,
    keepResult: true,
  },
);
const hits = computed(() => result.value?.hits ?? []);

/** Enter was pressed before the answer came. */
let wantsFirst = false;
watch(busy, (isBusy) => {
  active.value = 0;
  if (wantsFirst && !isBusy) choose(0);
  wantsFirst = false;
});

function choose(index: number): void {
  if (!hits.value[index]) return;
  emit('found', hits.value[index]);
  text.value = '';
}

function enter(): void {
  wantsFirst = busy.value;
  if (!wantsFirst) choose(active.value);
}

function step(by: number): void {
  active.value = Math.max(0, Math.min(active.value + by, hits.value.length - 1));
  document.getElementById(`${listId}-${active.value}`)?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <div class="search">
    <input
      v-model="text"
      role="combobox"
      aria-label="Find a net or block"
      placeholder="Find a net or block"
      maxlength="200"
      spellcheck="false"
      :aria-expanded="!!result"
      :aria-controls="listId"
      :aria-activedescendant="hits.length ? `${listId}-${active}` : undefined"
      @keydown.down.prevent="step(1)"
      @keydown.up.prevent="step(-1)"
      @keydown.enter="enter"
      @keydown.escape="text = ''"
    />
    <div v-if="result" class="floating hits" @mousedown.prevent>
      <div :id="listId" role="listbox" aria-label="Matches">
        <div
          v-for="(hit, index) in hits"
          :id="`${listId}-${index}`"
          :key="index"
          class="hit"
          role="option"
          :aria-selected="index === active"
          @click="choose(index)"
        >
          <span class="ellipsis" :class="{ mono: hit.kind === 'net' }">{{ hit.name }}</span>
          <span class="ellipsis muted place">{{ hit.trail.join(' › ') || 'Top' }}</span>
        </div>
      </div>
      <p v-if="!hits.length" class="muted">No net or block has that in its name.</p>
      <p v-else-if="result.total > hits.length" class="muted">
        {{ result.total - hits.length }} more: type more of the name.
      </p>
    </div>
  </div>
</template>

<style scoped>
.search {
  position: relative;
  flex: 0 1 160px;
  min-width: 80px;
}
input {
  width: 100%;
}
.hits {
  position: absolute;
  top: calc(100% + 4px);
  right: 0;
  z-index: 4;
  width: 360px;
  max-height: 320px;
  overflow: auto;
}
.search:not(:focus-within) .hits {
  display: none;
}
.hit,
p {
  display: flex;
  justify-content: space-between;
  gap: 12px;
  padding: 3px 8px;
  border-radius: 3px;
}
.hit:hover {
  background: var(--hover);
}
.hit[aria-selected='true'] {
  background: var(--selected);
}
.place {
  flex: 1;
  font-size: 11.5px;
  text-align: right;
}
</style>
