const INNERMOST_CHOICE = /\(([^()[\]]*)\)|\[([^()[\]]+)\]/u;

/** Every word that a lexicon entry stands for: `(a|bc|)` is a choice, `[abc]` one of characters. */
export function expandEntry(entry: string): string[] {
  const choice = INNERMOST_CHOICE.exec(entry);
  if (!choice) {
    if (/[()[\]|]/.test(entry)) throw new Error(`Brackets do not pair in "${entry}"`);
    if (/^$|^\*|\*$/.test(entry)) throw new Error(`"${entry}" is empty or has a gap at its edge`);
    return [entry];
  }
  const options = choice[1]?.split('|') ?? [...(choice[2] ?? '')];
  const before = entry.slice(0, choice.index);
  const after = entry.slice(choice.index + choice[0].length);
  return [...new Set(options.flatMap((option) => expandEntry(before + option + after)))];
}
