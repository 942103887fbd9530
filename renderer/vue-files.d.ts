/** For ESLint, which reads TypeScript without Vue's compiler. The type checker sees the real components. */
declare module '*.vue' {
  import type { DefineComponent } from 'vue';
  const component: DefineComponent;
  export default component;
}
