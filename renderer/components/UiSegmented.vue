<script setup lang="ts" generic="T extends string | number">
import { useId } from 'vue';

defineProps<{ label: string; options: readonly { value: T; label: string }[] }>();
const model = defineModel<T>({ required: true });
const group = useId();
</script>

<template>
  <div class="segmented" role="radiogroup" :aria-label="label">
    <label v-for="option in options" :key="option.value">
      <input v-model="model" type="radio" :name="group" :value="option.value" />
      {{ option.label }}
    </label>
  </div>
</template>

<style scoped>
.segmented {
  display: inline-flex;
  flex: none;
  width: fit-content;
  height: var(--control-height);
  padding: 2px;
  border-radius: 5px;
  background: light-dark(var(--chrome), #0f1115);
}
label {
  position: relative;
  display: flex;
  align-items: center;
  padding: 0 10px;
  border-radius: 3px;
  color: var(--muted);
  font-weight: 500;
  white-space: nowrap;
}
input {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  appearance: none;
  border-radius: inherit;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--raised);
  box-shadow: 0 0 0 1px var(--border);
  color: var(--text);
}
</style>
