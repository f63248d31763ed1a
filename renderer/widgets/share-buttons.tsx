import { Download, Link } from 'lucide-preact';
import { formatJson } from '../../src/formats/json.js';
import { words } from '../../src/wording/app.js';
import { fileName, save } from '../export/save.js';
import { useCommands } from '../input/commands.js';
import { desktop } from '../platform/index.js';
import { complain, notify } from '../state/notices.js';
import { Button } from './controls.js';

/** A playlist or an assignment, as a file or as a link. The desktop app has no address to link to. */
export function ShareButtons({
  data,
  disabled,
}: {
  data: { kind: string; name: string };
  disabled: boolean;
}) {
  const toFile = () => {
    if (!disabled)
      void save(fileName(data.name || data.kind, 'ballmidpoint'), `${formatJson(data, 2)}\n`);
  };
  const link = `${location.origin}${location.pathname}#${data.kind}=${encodeURIComponent(JSON.stringify(data))}`;
  const copy = () =>
    navigator.clipboard.writeText(link).then(() => notify(words.export.linkCopied), complain);
  useCommands({ save: toFile });
  return (
    <>
      <Button label={words.lab.save} icon={Download} disabled={disabled} onClick={toFile} />
      {!desktop && isSecureContext && (
        <Button
          label={words.export.link}
          icon={Link}
          disabled={disabled}
          onClick={() => void copy()}
        />
      )}
    </>
  );
}
