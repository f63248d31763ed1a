// CodeMirror, loaded only when the lab opens.
import { autocompletion, closeBrackets } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, redo, undo } from '@codemirror/commands';
import { javascript } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  HighlightStyle,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { lintGutter, setDiagnostics, type Diagnostic } from '@codemirror/lint';
import { EditorState, type Text } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import type { Fault } from '../../engine/rule-service.js';

const colors = HighlightStyle.define([
  { tag: tags.comment, color: 'var(--muted)' },
  { tag: tags.keyword, color: 'var(--wall)' },
  { tag: [tags.number, tags.bool, tags.null], color: 'var(--liar)' },
  { tag: [tags.string, tags.regexp], color: 'var(--good)' },
  { tag: [tags.propertyName, tags.function(tags.variableName)], color: 'var(--accent)' },
]);

const look = EditorView.theme({
  '&': { height: '100%', fontSize: '0.95rem', fontWeight: '400' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { lineHeight: '1.55' },
  '.cm-content': { caretColor: 'var(--text)', padding: '0.5rem 0' },
  '.cm-gutters': { border: '0', background: 'var(--panel)', color: 'var(--muted)' },
  '.cm-tooltip': { border: '1px solid var(--line)', background: 'var(--raised)' },
  '.cm-tooltip-autocomplete ul li[aria-selected]': {
    background: 'var(--accent)',
    color: 'var(--onAccent)',
  },
  '.cm-lintRange-error': { background: 'none', textDecoration: 'underline wavy var(--liar)' },
  '.cm-diagnostic-error': { borderLeftColor: 'var(--liar)' },
});

/** Left to the browser, typing over a selection makes inline styles, which the security policy forbids. */
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || !data || view.state.selection.main.empty) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type' });
    return true;
  },
});

function diagnosticOf(text: Text, { message, line, column = 1 }: Fault): Diagnostic[] {
  if (!line) return [];
  const { from, to } = text.line(Math.min(line, text.lines));
  return [
    { from: Math.max(from, Math.min(from + column - 1, to - 1)), to, severity: 'error', message },
  ];
}

export interface Listeners {
  onChange(source: string): void;
  onRun(): void;
}

export class CodeEditor {
  private readonly view: EditorView;
  private readonly extensions;

  /** In a shadow root its styles are adopted sheets. The security policy forbids a `<style>`. */
  constructor(host: HTMLElement, label: string, listeners: Listeners) {
    const run = () => (listeners.onRun(), true);
    this.extensions = [
      lineNumbers(),
      lintGutter(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ activateOnTyping: false }),
      javascript(),
      syntaxHighlighting(colors),
      look,
      typingOver,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      // Tab is left to move the focus on.
      keymap.of([{ key: 'Mod-Enter', run }, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) listeners.onChange(state.doc.toString());
      }),
    ];
    const root = host.attachShadow({ mode: 'open' });
    this.view = new EditorView({ root, parent: root, extensions: this.extensions });
  }

  /** Another rule gets its own history, so that undo cannot write one over the other. */
  show(source: string): void {
    if (source !== this.view.state.doc.toString())
      this.view.setState(EditorState.create({ doc: source, extensions: this.extensions }));
  }

  underline(fault: Fault | null): void {
    const { state } = this.view;
    this.view.dispatch(setDiagnostics(state, fault ? diagnosticOf(state.doc, fault) : []));
  }

  undo(): void {
    if (this.view.hasFocus) undo(this.view);
  }

  redo(): void {
    if (this.view.hasFocus) redo(this.view);
  }

  close(): void {
    this.view.destroy();
  }
}
