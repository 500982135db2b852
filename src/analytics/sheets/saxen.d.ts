// saxen ships no types. This is the part that xml.ts uses.
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', handle: (name: string, read: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', handle: (value: string) => void): this;
    on(event: 'error', handle: (error: Error) => void): this;
    parse(xml: string): void;
  }
}
