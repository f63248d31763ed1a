// The part of saxen that is used. It ships no types.
declare module 'saxen' {
  type Attributes = () => Record<string, string>;

  export function decode(text: string): string;

  export class Parser {
    on(
      hook: 'openTag',
      listener: (name: string, attributes: Attributes, decode: unknown, isEmpty: boolean) => void,
    ): void;
    on(hook: 'closeTag' | 'text' | 'cdata', listener: (text: string) => void): void;
    parse(xml: string): void;
  }
}
