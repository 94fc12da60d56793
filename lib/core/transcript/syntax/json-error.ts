const TOKEN = /[{}[\]:,"]|[\w.+-]+|[^ \t\n]/g;

type Expected = 'value' | 'key' | 'colon' | 'comma';

/**
 * Returns the offset of the first error in invalid JSON. Engines word errors differently, and some give no position.
 */
export function syntaxErrorOffset(text: string): number {
  const closers: string[] = [];
  let expected: Expected = 'value';
  let mayClose = false;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    if (match[0] === '"') TOKEN.lastIndex = closingQuote(text, match.index) + 1;
    const token = text.slice(match.index, TOKEN.lastIndex);
    if (mayClose && token === closers.at(-1)) {
      closers.pop();
      expected = 'comma';
      continue;
    }
    const next = expectedAfter(expected, token, closers);
    if (!next) return match.index;
    expected = next;
    mayClose = next === 'comma' || token === '{' || token === '[';
  }
  return text.trimEnd().length;
}

export function closingQuote(text: string, opening: number): number {
  let at = opening + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/**
 * Returns what must come after `token`, or undefined if the token is out of place. An opening bracket adds its
 * counterpart to `closers`.
 */
function expectedAfter(expected: Expected, token: string, closers: string[]): Expected | undefined {
  if (expected === 'key') return token.startsWith('"') && isScalar(token) ? 'colon' : undefined;
  if (expected === 'colon') return token === ':' ? 'value' : undefined;
  if (expected === 'value') {
    if (token !== '{' && token !== '[') return isScalar(token) ? 'comma' : undefined;
    closers.push(token === '{' ? '}' : ']');
  } else if (token !== ',' || closers.length === 0) return undefined;
  return closers.at(-1) === '}' ? 'key' : 'value';
}

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}
