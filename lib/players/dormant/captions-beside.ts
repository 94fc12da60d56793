import { languageName } from '@/lib/languages';
import { labelOf } from '@/lib/untrusted';
import { fileName } from '../titles';
import { linkedKind } from './signs';

export interface LinkedCaptions {
  address: string;
  label: string;
  language: string;
}

const CAPTION_FILE = /\.(vtt|srt|sbv|ass|ssa|ttml|dfxp|lrc)$/i;
const FARTHEST_ANCESTOR = 8;

function stemOf(link: HTMLAnchorElement): string {
  return fileName(link.href)
    .replace(/\.\w+$/, '')
    .toLowerCase();
}

/** `talk.vtt`, `talk.de.vtt` and `talk_de.vtt` belong to `talk.mp4`; `talk2.vtt` and `talk_2.vtt` do not. */
function splitStem(link: HTMLAnchorElement): { stem: string; language: string } {
  const [, stem = '', tag = ''] = /^(.+)[._-]([a-z]{2}(?:-[a-z]{2})?)$/.exec(stemOf(link)) ?? [];
  return languageName(tag, 'en') ? { stem, language: tag } : { stem: stemOf(link), language: '' };
}

function linksIn(root: ParentNode): HTMLAnchorElement[] {
  return [...root.querySelectorAll<HTMLAnchorElement>('a[href]')];
}

/** The widest part of the page around the link that holds no link to other media. */
function neighbourhoodOf(link: HTMLAnchorElement): Element {
  let part: Element = link;
  for (
    let depth = 0;
    depth < FARTHEST_ANCESTOR && part.parentElement && !part.matches('li,tr,section,article');
    depth++
  ) {
    if (linksIn(part.parentElement).some((other) => linkedKind(other) && other.pathname !== link.pathname)) break;
    part = part.parentElement;
  }
  return part;
}

/** The caption files that have the media's name, or else those next to its link. */
export function captionsBeside(link: HTMLAnchorElement): LinkedCaptions[] {
  const isCaptions = ({ pathname }: HTMLAnchorElement): boolean => CAPTION_FILE.test(pathname);
  const isNamesake = (other: HTMLAnchorElement): boolean =>
    [stemOf(other), splitStem(other).stem].includes(stemOf(link));
  const everywhere = linksIn(link.getRootNode() as ParentNode);
  const near = linksIn(neighbourhoodOf(link)).filter(isCaptions);
  // Where each week's file is called lecture.mp4, the name tells nothing.
  const isNameUnique = !everywhere.some(
    (other) => linkedKind(other) && other.pathname !== link.pathname && stemOf(other) === stemOf(link),
  );
  const namesakes = isNameUnique ? everywhere.filter(isCaptions).filter(isNamesake) : [];
  return (namesakes.length > 0 ? namesakes : near).map((captions) => ({
    address: captions.href,
    label: labelOf(captions.textContent) || fileName(captions.href),
    language: captions.hreflang || splitStem(captions).language,
  }));
}
