import { primaryLanguage } from '@/lib/core/util/languages';
import { dig, type Fields, fieldsOf, labelOf, listOf, parseJson, stringOf } from '@/lib/core/util/untrusted';

const KINDS = ['player', 'editor', 'schemer', 'widget'] as const;
const MAX_ITEMS = 30;
const MAX_DESCRIPTION_LENGTH = 1000;

export type ModuleKind = (typeof KINDS)[number];

/** One text in several languages. */
export type Wording = [language: string, text: string][];

export interface Dependency {
  id: string;
  type: string;
}

export interface VeronaModule {
  /** Undefined if the metadata names no known kind. */
  kind?: ModuleKind;
  id: string;
  name: Wording;
  description: Wording;
  maintainer: Wording;
  version: string;
  apiVersion: string;
  license: string;
  /** The features of the API that the module declares it does not support. */
  unsupported: string[];
  dependencies: Dependency[];
}

/** Descriptions may hold HTML, from which the tags are removed. */
function plainText(text: unknown): string {
  return stringOf(text)
    .slice(0, MAX_DESCRIPTION_LENGTH)
    .replace(/<\/?(br|p|li|div)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** Reads a list of `{lang, value}`, a map by language, or plain text. */
function wordingOf(value: unknown): Wording {
  const listed = Array.isArray(value)
    ? listOf(value).map((item) => [dig(item, 'lang'), dig(item, 'value')])
    : Object.entries(fieldsOf(value));
  const pairs = typeof value === 'string' ? [['', value]] : listed.slice(0, MAX_ITEMS);
  return pairs
    .map(([language, text]): Wording[number] => [labelOf(language), plainText(text)])
    .filter(([, text]) => text);
}

/** The text in the first of `languages` that is available, or else in English, or else the first text. */
export function pickWording(wording: Wording, languages: readonly string[]): { language: string; text: string } {
  const preferred = [...languages, 'en'].map((wanted) =>
    wording.find(([tag]) => primaryLanguage(tag) === primaryLanguage(wanted)),
  );
  const [language = '', text = ''] = preferred.find(Boolean) ?? wording[0] ?? [];
  return { language, text };
}

export function moduleName(module: VeronaModule | undefined, languages: readonly string[]): string {
  return module ? labelOf(pickWording(module.name, languages).text) || module.id : '';
}

export function dependenciesOf(...lists: unknown[]): Dependency[] {
  return lists
    .flatMap((list) => listOf(list).slice(0, MAX_ITEMS))
    .map((item) => ({ id: labelOf(dig(item, 'id')), type: labelOf(dig(item, 'type')).toLowerCase() }));
}

function versionOf(value: unknown): string {
  return labelOf(typeof value === 'number' ? String(value) : value);
}

export function moduleOfMetadata(metadata: Fields): VeronaModule {
  const type = labelOf(metadata['@type'] ?? metadata.type).toLowerCase();
  const unsupported = metadata.notSupportedFeatures ?? metadata.notSupportedApiFeatures;
  return {
    kind: KINDS.find((kind) => kind === type),
    id: labelOf(metadata.id ?? metadata['@id']),
    name: wordingOf(metadata.name),
    description: wordingOf(metadata.description),
    maintainer: wordingOf(dig(metadata.maintainer, 'name')),
    version: versionOf(metadata.version),
    apiVersion: versionOf(metadata.specVersion ?? metadata.apiVersion),
    license: labelOf(dig(metadata.code, 'licenseType')),
    unsupported: (typeof unsupported === 'string' ? unsupported.split(' ') : listOf(unsupported))
      .slice(0, MAX_ITEMS)
      .map(labelOf)
      .filter(Boolean),
    dependencies: dependenciesOf(metadata.dependencies),
  };
}

/**
 * The specification has a Ready message's metadata as JSON text. In practice it may also be an object, or be spread
 * into the message itself.
 */
export function moduleOfReady(message: Fields): VeronaModule {
  const metadata = typeof message.metadata === 'string' ? parseJson(message.metadata) : message.metadata;
  return moduleOfMetadata({ ...message, ...fieldsOf(metadata) });
}
