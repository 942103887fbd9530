<script setup lang="ts">
import { Pane, Splitpanes, type SplitpanesResizedPayload } from 'splitpanes';
import 'splitpanes/dist/splitpanes.css';
import { ref } from 'vue';

const {
  name,
  size: initial,
  min = 12,
} = defineProps<{
  /** The user's size is remembered under this name. */
  name: string;
  /** The first pane's share, in percent. */
  size: number;
  min?: number;
  /** One pane above the other. */
  stacked?: boolean;
  /** Leaves the second pane out. */
  collapsed?: boolean;
}>();

const key = `split:${name}`;
const size = ref(Number(localStorage.getItem(key)) || initial);

function remember({ event, panes }: SplitpanesResizedPayload): void {
  if (!event) return;
  size.value = panes[0].size;
  localStorage.setItem(key, String(size.value));
}
</script>

<template>
  <Splitpanes class="split" :horizontal="stacked" :maximize-panes="false" @resized="remember">
    <Pane :size="collapsed ? 100 : size" :min-size="min"><slot name="first" /></Pane>
    <Pane v-if="!collapsed" :size="100 - size" :min-size="min"><slot name="second" /></Pane>
  </Splitpanes>
</template>

<style>
.split {
  flex: 1;
  min-height: 0;
}
.split.splitpanes > .splitpanes__pane {
  display: flex;
  flex-direction: column;
  transition: none;
  will-change: auto;
}
.split > .splitpanes__splitter {
  position: relative;
  z-index: 4;
  flex: none;
  background: var(--border);
}
.split > .splitpanes__splitter::before {
  position: absolute;
  inset: -3px;
  content: '';
}
.split > .splitpanes__splitter:is(:hover, :focus-visible) {
  background: var(--accent);
  box-shadow: 0 0 0 0.5px var(--accent);
}
</style>
