import type { XmlElement } from '@rgrove/parse-xml';
import { attributesOf, childElements, localName } from '@/lib/core/transcript/syntax/xml';
import { resolveUrl } from '../resource';

export type Attributes = Partial<Record<string, string>>;

const DURATION = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const UNIT_SECONDS = [365 * 86_400, 30 * 86_400, 86_400, 3600, 60, 1];

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return childElements(parent).filter((child) => localName(child.name) === name);
}

/** The attributes of nested levels, given from the outside in. The innermost wins. */
export function inherited(levels: readonly XmlElement[]): Attributes {
  return Object.assign({}, ...levels.map(attributesOf));
}

/** Of several mirrors, the first. */
export function baseOf(element: XmlElement, outer: string): string {
  const reference = childrenNamed(element, 'BaseURL')[0]?.text.trim();
  return reference ? resolveUrl(reference, outer) : outer;
}

/** Reads a duration such as `PT1M30.5S`. */
export function secondsOf(duration = ''): number | undefined {
  const match = DURATION.exec(duration);
  if (!match) return undefined;
  const seconds = UNIT_SECONDS.reduce((sum, unit, index) => sum + unit * Number(match[index + 1] ?? 0), 0);
  return Number.isFinite(seconds) ? seconds : undefined;
}

export function positive(text: string | undefined): number | undefined {
  const value = Number(text);
  return value > 0 && Number.isFinite(value) ? value : undefined;
}
