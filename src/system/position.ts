export interface Position {
  line: number;
  column: number;
}

/** The line and column of an offset, both from 1; columns count characters, as editors do. */
export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split('\n');
  return { line: lines.length, column: [...(lines.at(-1) ?? '')].length + 1 };
}
