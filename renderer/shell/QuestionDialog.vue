<script setup lang="ts">
import UiButton from '../components/UiButton.vue';
import UiDialog from '../components/UiDialog.vue';
import type { Question } from '../stores/ui.ts';

defineProps<{ question: Question }>();
const emit = defineEmits<{ answer: [id: string | undefined] }>();
</script>

<template>
  <UiDialog :title="question.title" :width="460" @close="emit('answer', undefined)">
    <p>{{ question.message }}</p>
    <template #footer>
      <UiButton
        v-for="(choice, index) in question.choices"
        :key="choice.id"
        :variant="choice.danger ? 'danger' : index === question.choices.length - 1 ? 'primary' : undefined"
        :autofocus="index === question.choices.length - 1"
        @click="emit('answer', choice.id)"
      >
        {{ choice.label }}
      </UiButton>
    </template>
  </UiDialog>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>
