import { fileName } from '@/lib/core/urls/file-name';
import { stableUrl } from '@/lib/core/urls/media-key';
import { languageName } from '@/lib/core/util/languages';
import { labelOf } from '@/lib/core/util/untrusted';
import { isMoodleResource, linkedKind } from './signs';

export interface LinkedCaptions {
  url: string;
  label: string;
  language: string;
}

const CAPTION_FILE = /\.(vtt|srt|sbv|ass|ssa|ttml|dfxp|lrc)$/i;
const SECTION = 'section,article,tr,.section';
/** A caption file with a different name belongs to a media link if it follows within this many links. */
const MAX_LINK_DISTANCE = 4;

/** The URL of the file itself. Without `redirect`, Moodle would respond with a page around the file. */
export function fileUrl(link: HTMLAnchorElement): string {
  return isMoodleResource(link) ? `${link.origin}${link.pathname}${link.search}&redirect=1` : link.href;
}

/** The link's text, without the words that Moodle adds for screen readers. */
export function linkText(link: HTMLAnchorElement): string {
  return labelOf(link.textContent?.replace(link.querySelector('.accesshide')?.textContent ?? '', ''));
}

function nameOf(link: HTMLAnchorElement): string {
  if (isMoodleResource(link)) return linkText(link);
  return new URL(link.href).searchParams.get('file')?.split('/').at(-1) ?? fileName(link.href);
}

const stemOf = (link: HTMLAnchorElement): string =>
  nameOf(link)
    .replace(/\.\w+$/, '')
    .toLowerCase();

/** `talk.vtt`, `talk.de.vtt` and `talk_de.vtt` belong to `talk.mp4`; `talk2.vtt` and `talk_2.vtt` do not. */
function splitStem(link: HTMLAnchorElement): { stem: string; language: string } {
  const [, stem = '', tag = ''] = /^(.+)[._-]([a-z]{2}(?:-[a-z]{2})?)$/.exec(stemOf(link)) ?? [];
  return languageName(tag, 'en') ? { stem, language: tag } : { stem: stemOf(link), language: '' };
}

/** Assigns each caption link to the media of the same name, or else to the media link just before it. */
function captionsByMedia(root: ParentNode): Map<string, LinkedCaptions[]> {
  const links = [...root.querySelectorAll<HTMLAnchorElement>('a[href]')].filter(({ protocol }) =>
    /^(https?|file):$/.test(protocol),
  );
  const keyOf = (link: HTMLAnchorElement): string => stableUrl(fileUrl(link));
  const byStem = new Map<string, Set<string>>();
  for (const link of links.filter(linkedKind))
    byStem.set(stemOf(link), (byStem.get(stemOf(link)) ?? new Set<string>()).add(keyOf(link)));

  const found = new Map<string, LinkedCaptions[]>();
  for (const [index, link] of links.entries()) {
    if (!CAPTION_FILE.test(nameOf(link))) continue;
    const { stem, language } = splitStem(link);
    const namesakes = [...(byStem.get(stemOf(link)) ?? byStem.get(stem) ?? [])];
    const before = links.slice(Math.max(0, index - MAX_LINK_DISTANCE), index).findLast(linkedKind);
    const neighbour = before && before.closest(SECTION) === link.closest(SECTION) ? keyOf(before) : undefined;
    // A name that several files share, such as each week's lecture.mp4, does not identify the media.
    const owner = namesakes.length === 1 ? namesakes[0] : neighbour;
    const captions = {
      url: fileUrl(link),
      label: linkText(link) || nameOf(link),
      language: link.hreflang || language,
    };
    if (owner) found.set(owner, [...(found.get(owner) ?? []), captions]);
  }
  return found;
}

let cache: { root: Node; captions: Map<string, LinkedCaptions[]> } | undefined;

export function captionsBeside(link: HTMLAnchorElement): LinkedCaptions[] {
  const root = link.getRootNode();
  if (cache?.root !== root) {
    // All of a page's links are looked up in the same task, so the page is read once for them all.
    cache = { root, captions: captionsByMedia(root as ParentNode) };
    queueMicrotask(() => {
      cache = undefined;
    });
  }
  return cache.captions.get(stableUrl(fileUrl(link))) ?? [];
}
