/** Finds the links to caption files and transcripts that stand beside a player. */

import { linkText } from '@/lib/content/drivers/dormant/linked-files';
import { linkedKind } from '@/lib/content/drivers/dormant/signs';
import { namesChange } from '@/lib/core/leads/download-kind';
import type { Lead } from '@/lib/core/leads/lead';
import { isNamesake } from '@/lib/core/leads/url-likeness';
import { namesCaptions, namesOtherText } from '@/lib/core/transcript/likeness/names';
import { hasText } from '@/lib/core/transcript/plain-text';
import { fileName, hasCaptionExtension, isMediaFileUrl } from '@/lib/core/urls/file-name';
import { stableUrl } from '@/lib/core/urls/media-key';
import { groupBy } from '@/lib/core/util/group-by';
import { LIMITS } from '@/lib/core/util/limits';
import { ancestorsOf } from '@/lib/platform/dom/ancestors';
import type { Player } from '@/lib/players/player';

const MAX_LEADS = 12;
/** How many levels above the player's own box a link may be. */
const MAX_DEPTH = 4;
/** A page may have thousands of links, and this rules out those that are plainly to other pages. */
const MAY_BE_FILE = /\.(?!html?|php)\w{3,6}([?#]|$)|\?/i;
const DOCUMENT_FILE = /\.(txt|json|xml|docx)$/i;
const SECTIONING = 'h1,h2,h3,h4,hr';
/** Words of a link's text that do not tell one track from another. Without a label, a track is named by its language. */
const USUAL_WORDS =
  /\b(download|get|view|open|read|save|the|as|file|captions?|subtitles?|transcript|(web)?vtt|srt|txt)\b|[().]/gi;

function isCaptionLink(link: HTMLAnchorElement): boolean {
  const href = link.getAttribute('href') ?? '';
  if (!link.type && !link.hasAttribute('download') && !MAY_BE_FILE.test(href)) return false;
  if (!/^https?:$/.test(link.protocol) || namesOtherText(fileName(link.href))) return false;
  // Nobody has clicked the link, so it must not be one that changes anything. To "save" a file is to download it.
  if (namesChange(link.textContent?.slice(0, 100).replace(/save/i, '') ?? '')) return false;
  const name = link.download || link.pathname;
  if (hasCaptionExtension(name) || /vtt|subrip|ttml/.test(link.type)) return true;
  // A link with no extension leads to a page, unless it is marked as a download.
  const isFile = DOCUMENT_FILE.test(name) || link.hasAttribute('download') || namesCaptions(link.search);
  return isFile && !isMediaFileUrl(link.href) && namesCaptions(`${link.textContent} ${link.ariaLabel} ${name}`);
}

function captionLinks(): HTMLAnchorElement[] {
  return [...document.querySelectorAll<HTMLAnchorElement>('a[href]')].filter(isCaptionLink);
}

const precedes = (a: Node, b: Node): boolean => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING) > 0;
/** The player's element, or the outermost shadow host around it. */
const inDocument = ({ element }: Player): Element =>
  ancestorsOf(element).find((part) => part.getRootNode() === document) ?? element;

/** A link belongs to the player that it is named after, or else to the nearest one, which is usually just before it. */
function ownerOf(link: HTMLAnchorElement, players: readonly Player[]): Player | undefined {
  const namesakes = players.filter(({ identity }) => isNamesake(link.href, identity.mediaKey));
  if (namesakes.length === 1) return namesakes[0];
  // Audio that is in no document is beside every link.
  if (players.length === 1 && !players[0]?.element.isConnected) return players[0];
  // The links of a list of episodes are named after their own media.
  const listed = [...(link.closest('li,tr,p')?.querySelectorAll('a') ?? [])].filter(linkedKind);
  if (listed.some(({ href }) => !players.some(({ identity }) => identity.mediaKey === stableUrl(href))))
    return undefined;
  for (const ancestor of ancestorsOf(link).slice(1, MAX_DEPTH + 2)) {
    const inside = players.filter((player) => ancestor.contains(inDocument(player)));
    const owner =
      inside.findLast((player) => precedes(inDocument(player), link)) ?? (inside.length === 1 ? inside[0] : undefined);
    if (inside.length === 0) continue;
    const breaks = owner ? [...ancestor.querySelectorAll(SECTIONING)] : [];
    const isApart = breaks.some(
      (part) =>
        owner && precedes(inDocument(owner), part) === precedes(part, link) && !opensOwnSection(part, inside.length),
    );
    return isApart ? undefined : owner;
  }
  return undefined;
}

/** A heading such as "Transcript" or "Downloads" is about the player, and so is a lone player's title below it. */
function opensOwnSection(heading: Element, playerCount: number): boolean {
  const text = heading.textContent ?? '';
  return (
    namesCaptions(text) || /download|resource|material/i.test(text) || (playerCount === 1 && heading.localName === 'h1')
  );
}

export function linkedLeadsByPlayer(players: readonly Player[]): Map<Player | undefined, Lead[]> {
  const byOwner = groupBy(captionLinks().slice(0, LIMITS.players), (link) => ownerOf(link, players));
  const leadOf = (link: HTMLAnchorElement): Lead => ({
    url: link.href,
    label: hasText(linkText(link).replace(USUAL_WORDS, '')) ? linkText(link) : '',
    language: link.hreflang,
    origin: 'page',
  });
  return new Map([...byOwner].map(([owner, links]) => [owner, links.slice(0, MAX_LEADS).map(leadOf)]));
}
