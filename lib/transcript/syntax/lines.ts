/** Whether a line is empty, white space alone, or outside the file. */
export function isBlank(line: string | undefined): boolean {
  return !line?.trim();
}

export function joinLines(lines: readonly string[], from: number, to: number): string {
  let text = from < to ? (lines[from] ?? '') : '';
  for (let index = from + 1; index < to; index++) text += `\n${lines[index]}`;
  return text;
}

/** Turns offsets into line numbers in one pass over the text. The offsets must not decrease. */
export function createLineCounter(text: string): (offset: number) => number {
  let line = 1;
  let nextBreak = text.indexOf('\n');
  return (offset) => {
    for (; nextBreak >= 0 && nextBreak < offset; line++) nextBreak = text.indexOf('\n', nextBreak + 1);
    return line;
  };
}
