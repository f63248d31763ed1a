import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { words } from '../../../src/wording/app.js';
import type { Fault } from '../../engine/rule-service.js';
import { useCommands } from '../../input/commands.js';
import type { CodeEditor, Listeners } from './code-editor.js';

export function Editor(props: Listeners & { source: string; fault: Fault | null }) {
  const host = useRef<HTMLDivElement>(null);
  const [editor, setEditor] = useState<CodeEditor>();
  const latest = useRef(props);
  latest.current = props;
  useEffect(() => {
    const listeners: Listeners = {
      onChange: (source) => latest.current.onChange(source),
      onRun: () => latest.current.onRun(),
    };
    void import('./code-editor.js').then(
      (module) =>
        host.current && setEditor(new module.CodeEditor(host.current, words.lab.editor, listeners)),
    );
  }, []);
  useEffect(() => () => editor?.close(), [editor]);
  useLayoutEffect(() => editor?.show(props.source), [editor, props.source]);
  useLayoutEffect(() => editor?.underline(props.fault), [editor, props.fault]);
  useCommands({ undoText: () => editor?.undo(), redoText: () => editor?.redo() });
  return <div class="code" data-takes-typing ref={host} />;
}
