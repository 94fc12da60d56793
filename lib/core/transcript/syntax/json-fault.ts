const TOKEN = /[{}[\]:,"]|[\w.+-]+|[^ \t\n]/g;

type Expected = 'value' | 'key' | 'colon' | 'comma';

/** The offset at which damaged JSON goes wrong. Engines word their errors differently, and some give no position. */
export function faultOffset(text: string): number {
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
    const next = follow(expected, token, closers);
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

/** What must come after `token`, or undefined where the token itself is out of place. */
function follow(expected: Expected, token: string, closers: string[]): Expected | undefined {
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
