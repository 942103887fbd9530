import { onScopeDispose, type Ref, shallowRef, watch } from 'vue';

/** Follows `source` at once when it is calm, and at most once in `milliseconds` when it is not. */
export function useThrottled<T>(source: () => T, milliseconds: number): Readonly<Ref<T>> {
  const value = shallowRef(source()) as Ref<T>;
  let timer: number | undefined;

  function catchUp(): void {
    const latest = source();
    timer = latest === value.value ? undefined : window.setTimeout(catchUp, milliseconds);
    value.value = latest;
  }

  watch(source, () => timer === undefined && catchUp());
  onScopeDispose(() => clearTimeout(timer));
  return value;
}
