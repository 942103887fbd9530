import { defineStore } from 'pinia';
import { computed, reactive, shallowRef } from 'vue';
import type { ErrorData } from '../../../core/errors.ts';
import type { SearchRequest, SearchResult } from '../../../core/records/search.ts';
import { errorDataOf } from '../../bridge/service.ts';
import { useJobs } from '../../stores/jobs.ts';
import { useProject } from '../../stores/project.ts';
import { defaultForm, requestOf } from './form.ts';

/** The form and the latest search, which goes on while another view is shown. */
export const useSearch = defineStore('search', () => {
  const form = reactive(defaultForm());
  /** What `result` answers, whatever the form says by now. */
  const request = shallowRef<SearchRequest>();
  const result = shallowRef<SearchResult>();
  const error = shallowRef<ErrorData>();
  const progress = shallowRef<{ fraction?: number; message?: string }>({});
  const controller = shallowRef<AbortController>();
  const running = computed(() => controller.value !== undefined);

  async function start(): Promise<void> {
    if (running.value) return;
    const { signal } = (controller.value = new AbortController());
    // A copy through JSON leaves no reactive proxy, which could not cross to Electron's main process.
    const asked = JSON.parse(JSON.stringify(requestOf(form, useProject().settings))) as SearchRequest;
    [request.value, result.value, error.value, progress.value] = [asked, undefined, undefined, {}];
    try {
      result.value = await useJobs().run<'search', SearchResult>(`Search at ${asked.n} bits`, 'search', asked, {
        signal,
        onProgress({ fraction, message, interim }) {
          progress.value = { fraction, message };
          if (interim) result.value = interim;
        },
      });
    } catch (thrown) {
      error.value = errorDataOf(thrown);
    } finally {
      controller.value = undefined;
    }
  }

  return { form, request, result, error, progress, running, start, cancel: () => controller.value?.abort() };
});
