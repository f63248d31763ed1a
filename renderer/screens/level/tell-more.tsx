import { BookOpen } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { words } from '../../../src/wording/app.js';
import { Button } from '../../widgets/controls.js';
import { Dialog } from '../../widgets/dialog.js';
import { Prose } from '../../widgets/prose.js';

/** The mathematics behind a result, for those who ask. With nothing to tell, there is no button. */
export function TellMore({ title, texts }: { title: string; texts: (string | undefined)[] }) {
  const [isOpen, setOpen] = useState(false);
  const text = texts.filter(Boolean).join('\n\n');
  if (!text) return null;
  return (
    <>
      <Button label={words.level.tellMore} icon={BookOpen} onClick={() => setOpen(true)} />
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <div class="told">
            <Prose text={text} />
          </div>
        </Dialog>
      )}
    </>
  );
}
