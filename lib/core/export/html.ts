import { escapeUTF8 as escapeHtml } from 'entities/escape';
import { writingOf } from '@/lib/core/passages/writing-systems';
import { clockTime } from '@/lib/core/timeline/format-time';
import { type Article, labelOfPart, partsOf } from './article';

const STYLE = `:root { color-scheme: light dark; background: Canvas; color: CanvasText }
body { max-width: 42rem; margin: 2rem auto; padding: 0 1rem; font: 1.125rem/1.6 system-ui, sans-serif; overflow-wrap: anywhere }
h1, h2 { line-height: 1.25; break-after: avoid }
.time { margin-inline-end: .25rem; font-size: .875rem; font-variant-numeric: tabular-nums }
.description, .note { padding-inline-start: .75rem; border-inline-start: 3px solid gray; font-style: italic }
@media print { body { max-width: none; margin: 0; font-size: 11pt } a { color: inherit; text-decoration: none } }`;

function timeHtml(article: Article, at: number): string {
  const time = `<time datetime="PT${Math.floor(at)}S">${clockTime(at)}</time>`;
  const url = article.linkTo(at);
  return url ? `<a class="time" href="${escapeHtml(url)}">${time}</a> ` : `<span class="time">${time}</span> `;
}

/** Writes a self-contained page, for screen readers and printing. */
export function writeHtml(article: Article): string {
  const language = article.language || article.words.language;
  const body = partsOf(article).map((part) => {
    const writing = writingOf(part.text, language);
    const lang = writing.language === language ? '' : ` lang="${escapeHtml(writing.language)}"`;
    const attributes = `${lang} dir="${writing.direction}"`;
    if (part.kind === 'chapter') return `<h2${attributes}>${escapeHtml(part.text)}</h2>`;
    const label = labelOfPart(part, article);
    const time = part.kind === 'speech' && !article.untimed ? timeHtml(article, part.at) : '';
    const labelHtml = label ? `<b><bdi>${escapeHtml(label)}</bdi>:</b> ` : '';
    return `<p class="${part.kind}"${attributes}>${time}${labelHtml}${escapeHtml(part.text)}</p>`;
  });
  const { origin } = article.words;
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${escapeHtml(article.title)}</title>
<style>${STYLE}</style>
<main>
<h1 dir="auto">${escapeHtml(article.title)}</h1>
${[origin && `<p lang="${article.words.language}">${escapeHtml(origin)}</p>`, ...body].filter(Boolean).join('\n')}
</main>
</html>
`;
}
