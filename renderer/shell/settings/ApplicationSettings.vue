<script setup lang="ts">
import { CircleAlert, CircleCheck, RefreshCw, TriangleAlert } from '@lucide/vue';
import ErrorNotice from '../../components/ErrorNotice.vue';
import UiButton from '../../components/UiButton.vue';
import UiSegmented from '../../components/UiSegmented.vue';
import { useRequest } from '../../composables/request.ts';
import { usePreferences } from '../../stores/preferences.ts';
import { useResults } from '../../stores/results.ts';
import { THEMES, useUi } from '../../stores/ui.ts';
import SettingRow from './SettingRow.vue';

const TOOLS = [
  {
    key: 'yosysPath',
    label: 'Yosys',
    field: 'Yosys program',
    mode: 'open',
    placeholder: 'The bundled one',
    hint: 'After a change, Design ▸ Recompute brings stored costs up to date.',
  },
  {
    key: 'icarusFolder',
    label: 'Icarus Verilog',
    field: 'Icarus folder',
    mode: 'folder',
    placeholder: 'Found on PATH',
    hint: 'The folder that holds iverilog and vvp. Only verification needs them.',
  },
] as const;

const [preferences, results, ui] = [usePreferences(), useResults(), useUi()];

const { result: findings, error, busy, retry } = useRequest('doctor', () => ({}), { keepResult: true });

function checkAgain(): void {
  retry();
  results.forgetFailures();
}

async function setPath(key: (typeof TOOLS)[number]['key'], path: string | undefined): Promise<void> {
  if (path !== undefined) await preferences.update({ [key]: path.trim() }).then(checkAgain);
}
</script>

<template>
  <SettingRow label="Theme">
    <UiSegmented
      label="Theme"
      :options="THEMES"
      :model-value="ui.themeChoice"
      @update:model-value="preferences.update({ theme: $event })"
    />
  </SettingRow>
  <SettingRow v-for="{ key, label, field, mode, placeholder, hint } in TOOLS" :key="key" :label="label" :hint="hint">
    <div class="row">
      <input
        class="spacer"
        spellcheck="false"
        :aria-label="field"
        :placeholder="placeholder"
        :defaultValue.prop="preferences.values?.[key]"
        :key="preferences.values?.[key]"
        @change="setPath(key, ($event.target as HTMLInputElement).value)"
      />
      <UiButton @click="ui.chooseFiles({ mode, title: field }).then(([path]) => setPath(key, path))">Browse…</UiButton>
    </div>
  </SettingRow>
  <SettingRow label="Checks">
    <div class="row">
      <span class="spacer muted">{{
        busy ? 'Checking…' : findings?.every(({ ok }) => ok) ? 'Everything is in place.' : 'Something needs attention.'
      }}</span>
      <UiButton :icon="RefreshCw" :disabled="busy" @click="checkAgain">Check again</UiButton>
    </div>
    <ErrorNotice v-if="error" :error="error" />
    <ul aria-label="Checks">
      <li v-for="{ name, ok, required, detail, remedy } in findings" :key="name">
        <CircleCheck v-if="ok" class="good" role="img" aria-label="Fine" />
        <CircleAlert v-else-if="required" class="bad" role="img" aria-label="Broken" />
        <TriangleAlert v-else class="warning" role="img" aria-label="Missing" />
        <strong>{{ name }}</strong>
        <div>
          <p class="muted">{{ detail }}</p>
          <p v-if="remedy">{{ remedy }}</p>
        </div>
      </li>
    </ul>
  </SettingRow>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}
li {
  display: grid;
  grid-template-columns: 14px 110px minmax(0, 1fr);
  gap: 8px;
  padding: 3px 0;
  overflow-wrap: anywhere;
}
li > .lucide {
  margin-top: 2px;
}
</style>
