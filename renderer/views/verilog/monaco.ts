import * as monaco from 'monaco-editor/editor';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/register.all';
import 'monaco-editor/languages/definitions/systemverilog/register';
import type { Diagnostic } from '../../../core/errors.ts';

export { monaco };

self.MonacoEnvironment = { getWorker: () => new EditorWorker() };
// Monaco measures its font once, so a font that arrives later would misplace the cursor.
void document.fonts.load('12px "JetBrains Mono Variable"').then(() => monaco.editor.remeasureFonts());

export const EDITOR_OPTIONS = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 12,
  lineHeight: 19,
  lineNumbersMinChars: 4,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  stickyScroll: { enabled: false },
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  scrollBeyondLastLine: false,
  fixedOverflowWidgets: true,
  // A link in a stranger's comment must not lead out of the application.
  links: false,
  // Monaco takes `module` and `begin` for brackets, and would colour them by depth.
  'bracketPairColorization.enabled': false,
  unicodeHighlight: { ambiguousCharacters: false },
  quickSuggestions: false,
  occurrencesHighlight: 'off',
  readOnlyMessage: { value: 'Generated Verilog is read-only. Choose “Edit a copy”.' },
} as const;

/** A design token's present colour, in the hexadecimal form that Monaco needs. */
function colourOf(token: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `var(--${token})`;
  const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
  probe.remove();
  return `#${channels
    .slice(0, 3)
    .map((value) => Number(value).toString(16).padStart(2, '0'))
    .join('')}`;
}

const TOKEN_COLOURS = {
  '': 'text',
  comment: 'muted',
  keyword: 'accent',
  'keyword.directive': 'role-encoder',
  'variable.predefined': 'role-encoder',
  type: 'role-final-adder',
  number: 'role-compensation',
  'number.hex': 'role-compensation',
  string: 'good',
};

export function applyTheme(theme: 'light' | 'dark'): void {
  monaco.editor.defineTheme('fixmul', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: true,
    rules: Object.entries(TOKEN_COLOURS).map(([token, name]) => ({ token, foreground: colourOf(name) })),
    colors: {
      'editor.background': colourOf('surface'),
      'editor.lineHighlightBackground': colourOf('panel'),
      'editorLineNumber.foreground': colourOf('faint'),
      'editorLineNumber.activeForeground': colourOf('text'),
      'editorWidget.background': colourOf('raised'),
      'diffEditor.insertedLineBackground': colourOf('good-soft'),
      'diffEditor.removedLineBackground': colourOf('bad-soft'),
      'diffEditor.insertedTextBackground': `${colourOf('good')}40`,
      'diffEditor.removedTextBackground': `${colourOf('bad')}40`,
      'editorError.foreground': colourOf('bad'),
      'editorWarning.foreground': colourOf('warning'),
    },
  });
  monaco.editor.setTheme('fixmul');
}

export interface OpenText {
  model: monaco.editor.ITextModel;
  view?: monaco.editor.ICodeEditorViewState | null;
}

const KEPT_TEXTS = 12;
const recent = new Map<string, OpenText>();

/** The last few texts keep their undo history and scroll position, even while the view is closed. */
export function openText(key: string, text: string): OpenText {
  const open = recent.get(key) ?? { model: monaco.editor.createModel(text, 'systemverilog') };
  recent.delete(key);
  recent.set(key, open);
  for (const [oldest, { model }] of [...recent].slice(0, -KEPT_TEXTS)) {
    recent.delete(oldest);
    model.dispose();
  }
  if (textOf(open.model) !== text) open.model.setValue(text);
  return open;
}

export function textOf(model: monaco.editor.ITextModel): string {
  return model.getValue(monaco.editor.EndOfLinePreference.LF);
}

/** Yosys gives lines but no columns, so each marker covers its line's text. */
export function showMarkers(model: monaco.editor.ITextModel, diagnostics: Diagnostic[]): void {
  const markers = diagnostics.flatMap(({ severity, message, line }) => {
    if (!line || line > model.getLineCount()) return [];
    return {
      severity: severity === 'error' ? monaco.MarkerSeverity.Error : monaco.MarkerSeverity.Warning,
      message,
      startLineNumber: line,
      endLineNumber: line,
      startColumn: model.getLineFirstNonWhitespaceColumn(line) || 1,
      endColumn: model.getLineMaxColumn(line),
    };
  });
  monaco.editor.setModelMarkers(model, 'fixmul', markers);
}
