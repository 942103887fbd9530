<script setup lang="ts">
import { defineAsyncComponent, onMounted, ref } from 'vue';
import { displayName } from '../../core/presentation/comparison.ts';
import { call } from '../bridge/service.ts';
import SplitView from '../components/SplitView.vue';
import { chooseVerilogFiles } from '../composables/files.ts';
import { useProject } from '../stores/project.ts';
import { useUi } from '../stores/ui.ts';
import FileDialog from './FileDialog.vue';
import QuestionDialog from './QuestionDialog.vue';
import ToastList from './ToastList.vue';
import ViewTabs from './ViewTabs.vue';

const ImportDialog = defineAsyncComponent(() => import('../views/verilog/ImportDialog.vue'));
const ui = useUi();
const project = useProject();
const ready = ref(false);
onMounted(async () => {
  const path = new URLSearchParams(location.search).get('project');
  if (path) {
    const { settings, ...rest } = JSON.parse((await call('readTextFile', { path })).text);
    project.load({ ...project.project, ...rest, settings: { ...project.settings, ...settings } });
  }
  ready.value = true;
});
addEventListener('keydown', async (event) => {
  if (event.ctrlKey && event.key === 'i') ui.dialog = { name: 'import', files: await chooseVerilogFiles() };
});
</script>

<template>
  <SplitView v-if="ready" name="sidebar" :size="19" style="padding: 34px 0 24px">
    <template #first>
      <div role="listbox" aria-label="Designs">
        <div
          v-for="design in project.designs"
          :key="design.id"
          role="option"
          :aria-label="displayName(design)"
          @click="project.select($event.ctrlKey ? [...project.selectedIds, design.id] : [design.id])"
        >
          {{ displayName(design) }}
        </div>
      </div>
    </template>
    <template #second><ViewTabs /></template>
  </SplitView>
  <ImportDialog v-if="ui.dialog?.name === 'import'" :files="ui.dialog.files" @close="ui.dialog = undefined" />
  <FileDialog v-if="ui.fileRequest" :request="ui.fileRequest" @answer="ui.fileRequest.answer" />
  <QuestionDialog v-if="ui.question" :question="ui.question" @answer="ui.question.answer" />
  <ToastList />
</template>
