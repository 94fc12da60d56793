/** Whether a line is empty or white space alone. */
export function isBlank(line: string): boolean {
  const first = line.charCodeAt(0);
  return !(first > 0x20 && first < 0x7f) && !line.trim();
}

/** The lines of a text, cut out on demand. An array of them all would cost more to collect than to read. */
export class Lines {
  readonly length: number;
  /** Where each line begins, and last where one more would. */
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.starts.push(at + 1);
    this.length = this.starts.push(text.length + 1) - 1;
  }

  /** A line outside the text is empty. */
  at(index: number): string {
    return index >= 0 && index < this.length ? this.join(index, index + 1) : '';
  }

  join(from: number, to: number): string {
    return from < to ? this.text.slice(this.starts[from], (this.starts[to] ?? 0) - 1) : '';
  }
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

/** How far down a format must show itself. */
const DETECTION_LENGTH = 64 * 1024;

export function headLines(text: string): string[] {
  return text.slice(0, DETECTION_LENGTH).split('\n');
}
