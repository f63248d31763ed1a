import { X } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { words } from '../../src/wording/app.js';
import { modalCount } from '../state/display.js';
import { Button } from './controls.js';

interface Props {
  title: string;
  onClose: () => void;
  isWide?: boolean;
  children: ComponentChildren;
}

/** Open for as long as it is mounted. */
export function Dialog({ title, onClose, isWide, children }: Props) {
  const element = useRef<HTMLDialogElement>(null);
  const isMounted = useRef(true);
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    modalCount.value++;
    return () => {
      // Its close event comes later, and would close whichever dialog takes its place.
      isMounted.current = false;
      dialog.close();
      modalCount.value--;
    };
  }, []);
  return (
    <dialog
      ref={element}
      class={isWide ? 'wide' : ''}
      aria-label={title}
      onClose={() => isMounted.current && onClose()}
      onClick={({ target }) => target === element.current && onClose()}
    >
      <div class="sheet">
        <header>
          <h2>{title}</h2>
          <Button label={words.close} icon={X} iconOnly onClick={onClose} />
        </header>
        {children}
      </div>
    </dialog>
  );
}
