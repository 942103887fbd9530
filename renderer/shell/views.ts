import { BookOpen, ChartColumn, CircuitBoard, FileCode, Grip, Image, Table2, Telescope, Video } from '@lucide/vue';
import { type Component, defineAsyncComponent } from 'vue';

const view = (label: string, icon: Component, load: () => Promise<{ default: Component }>): View => ({
  label,
  icon,
  component: defineAsyncComponent(load),
});

interface View {
  label: string;
  icon: Component;
  component: Component;
}

/** The window's tabs, in order. Each loads when it is first shown. */
export const VIEWS = {
  compare: view('Compare', Table2, () => import('../views/compare/CompareView.vue')),
  errors: view('Errors', ChartColumn, () => import('../views/errors/ErrorsView.vue')),
  schematic: view('Schematic', CircuitBoard, () => import('../views/schematic/SchematicView.vue')),
  dots: view('Dots', Grip, () => import('../views/dots/DotsView.vue')),
  verilog: view('Verilog', FileCode, () => import('../views/verilog/VerilogView.vue')),
  workloads: view('Workloads', Image, () => import('../views/workloads/WorkloadsView.vue')),
  search: view('Search', Telescope, () => import('../views/search/SearchView.vue')),
  papers: view('Papers', BookOpen, () => import('../views/papers/PapersView.vue')),
  quantiser: view('Quantiser', Video, () => import('../views/quantiser/QuantiserView.vue')),
};

export type ViewId = keyof typeof VIEWS;
export const VIEW_IDS = Object.keys(VIEWS) as ViewId[];
