import type { XmlElement } from '@rgrove/parse-xml';
import { type Attributes, attributesOf, childElements, localName } from '@/lib/core/transcript/syntax/xml';
import { resolveUrl } from '../resource';

const DURATION = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const UNIT_SECONDS = [365 * 86_400, 30 * 86_400, 86_400, 3600, 60, 1];

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return childElements(parent).filter((child) => localName(child.name) === name);
}

/** Merges the attributes of nested elements, which are listed from the outside in. The innermost wins. */
export function inheritedAttributes(levels: readonly XmlElement[]): Attributes {
  return Object.assign({}, ...levels.map(attributesOf));
}

/** Resolves an element's `BaseURL` against that of its parent. Of several mirrors, the first is used. */
export function baseUrlOf(element: XmlElement, parentUrl: string): string {
  const reference = childrenNamed(element, 'BaseURL')[0]?.text.trim();
  return reference ? resolveUrl(reference, parentUrl) : parentUrl;
}

/** Parses a duration such as `PT1M30.5S` into seconds. */
export function parseDuration(duration = ''): number | undefined {
  const match = DURATION.exec(duration);
  if (!match) return undefined;
  const seconds = UNIT_SECONDS.reduce((sum, unit, index) => sum + unit * Number(match[index + 1] ?? 0), 0);
  return Number.isFinite(seconds) ? seconds : undefined;
}
