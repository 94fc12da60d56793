const isPrintable = (code: number): boolean => code > 0x20 && code < 0x7f;

/** Whether a line is empty or white space alone. */
export function isBlank(line: string): boolean {
  return !isPrintable(line.charCodeAt(0)) && !line.trim();
}

/** The lines of a text, sliced on demand. An array of all lines would cost more to garbage-collect than to parse. */
export class Lines {
  readonly length: number;
  /** The offset at which each line begins, followed by the offset at which one more line would. */
  private readonly starts: Uint32Array;

  constructor(private readonly text: string) {
    let starts = new Uint32Array(1024);
    let count = 0;
    for (let start = 0; start <= text.length; ) {
      start = text.indexOf('\n', start) + 1 || text.length + 1;
      if (++count === starts.length) starts = doubled(starts);
      starts[count] = start;
    }
    this.starts = starts;
    this.length = count;
  }

  /** A line outside the text is empty. */
  at(index: number): string {
    return index >= 0 && index < this.length ? this.join(index, index + 1) : '';
  }

  /** The first character usually shows that a line is not blank, which saves slicing the line. */
  isBlank(index: number): boolean {
    if (index < 0 || index >= this.length) return true;
    const first = this.text.charCodeAt(this.starts[index] ?? 0);
    return first === 0x0a || (!isPrintable(first) && isBlank(this.at(index)));
  }

  join(from: number, to: number): string {
    return from < to ? this.text.slice(this.starts[from], (this.starts[to] ?? 0) - 1) : '';
  }
}

function doubled(numbers: Uint32Array): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(numbers.length * 2);
  larger.set(numbers);
  return larger;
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

/** A format must be recognisable within this many characters from the start. */
const DETECTION_LENGTH = 64 * 1024;

export function headLines(text: string): string[] {
  return text.slice(0, DETECTION_LENGTH).split('\n');
}
