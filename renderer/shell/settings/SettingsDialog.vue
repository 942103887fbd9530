<script setup lang="ts">
import { ref } from 'vue';
import UiButton from '../../components/UiButton.vue';
import UiDialog from '../../components/UiDialog.vue';
import UiSegmented from '../../components/UiSegmented.vue';
import ApplicationSettings from './ApplicationSettings.vue';
import ProjectSettings from './ProjectSettings.vue';

const { firstPage = 'project' } = defineProps<{ firstPage?: 'project' | 'application' }>();
const emit = defineEmits<{ close: [] }>();
const page = ref(firstPage);
const PAGES = [
  { value: 'project', label: 'This project' },
  { value: 'application', label: 'This computer' },
] as const;

function close(): void {
  // A field commits its text when it loses the focus.
  (document.activeElement as HTMLElement | null)?.blur();
  emit('close');
}
</script>

<template>
  <UiDialog title="Settings" :width="700" :height="680" @close="close">
    <div class="stack">
      <UiSegmented v-model="page" label="Settings of" :options="PAGES" />
      <ProjectSettings v-if="page === 'project'" />
      <ApplicationSettings v-else />
    </div>
    <template #footer>
      <span class="spacer muted">
        {{
          page === 'project'
            ? 'Changes apply at once, can be undone, and are saved with the project.'
            : 'These stay on this computer. No project can change them.'
        }}
      </span>
      <UiButton variant="primary" @click="close">Done</UiButton>
    </template>
  </UiDialog>
</template>
