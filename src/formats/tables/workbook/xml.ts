// The XML in a workbook, read as a stream and without regard to namespaces.
import { decode, Parser } from 'saxen';
import { LIMITS } from '../../../simulation/limits.js';

export type Attributes = Record<string, string | undefined>;

interface Listener {
  /** Attributes are slow to read, so they are read only on request. */
  open(tag: string, attributes: () => Attributes, isEmpty: boolean): void;
  close?(tag: string): void;
  /** It gets the values of cells and strings, without their phonetic guides. */
  value?(text: string): void;
}

/** A workbook has at most 65,490 styles, and fewer of anything else that is listed. */
const LONGEST_LIST = 100_000;

const local = (name: string) => name.slice(name.indexOf(':') + 1);

export const isSet = (flag?: string): boolean => flag === '1' || flag === 'true';

export function walk(xml: string, listener: Listener): void {
  if (xml === '') return;
  const [parser, path] = [new Parser(), [] as string[]];
  const onValue = (text: string) => {
    const tag = path.at(-1);
    if ((tag === 'v' || tag === 't') && path.at(-2) !== 'rPh') listener.value?.(text);
  };
  parser.on('openTag', (name, attributes, _, isEmpty) => {
    if (path.push(local(name)) > LIMITS.nesting) throw new RangeError('nested too deep');
    listener.open(path.at(-1)!, attributes, isEmpty);
  });
  parser.on('closeTag', () => {
    const tag = path.pop()!;
    listener.close?.(tag);
  });
  parser.on('text', (text) => onValue(decode(text)));
  parser.on('cdata', onValue);
  parser.parse(xml);
}

/** The attributes of each such tag. With `parent`, only those inside that tag count. */
export function tagsIn(xml: string, wanted: string, parent?: string): Attributes[] {
  const found: Attributes[] = [];
  let isInside = !parent;
  walk(xml, {
    open(tag, attributes) {
      isInside ||= tag === parent;
      if (!isInside || tag !== wanted) return;
      if (found.length === LONGEST_LIST) throw new RangeError('list too long');
      const entries = Object.entries(attributes());
      found.push(Object.fromEntries(entries.map(([key, text]) => [local(key), decode(text!)])));
    },
    close: (tag) => (isInside &&= tag !== parent),
  });
  return found;
}
