import { dig, type Fields, fieldsOf, labelOf, parseJson } from '@/lib/untrusted';

export interface VeronaModule {
  /** `player`, `editor`, `schemer` and so on; empty where the module does not say. */
  type: string;
  name: string;
  version: string;
  apiVersion: string;
}

/** A name is a list of `{lang, value}`, a map by language, or plain text. */
function nameIn(names: unknown, languages: readonly string[]): string {
  if (typeof names === 'string') return labelOf(names);
  const pairs = Array.isArray(names)
    ? names.map((name) => [dig(name, 'lang'), dig(name, 'value')])
    : Object.entries(fieldsOf(names));
  const preferred = [...languages, 'en'].map((language) => pairs.find(([tag]) => tag === language.slice(0, 2)));
  return labelOf((preferred.find(Boolean) ?? pairs[0])?.[1]);
}

export function moduleOfMetadata(metadata: Fields, languages: readonly string[]): VeronaModule {
  return {
    type: labelOf(metadata.type ?? metadata['@type']).toLowerCase(),
    name: nameIn(metadata.name, languages) || labelOf(metadata.id ?? metadata['@id']),
    version: labelOf(metadata.version),
    apiVersion: labelOf(metadata.specVersion ?? metadata.apiVersion),
  };
}

/** The metadata of a Ready message is JSON text by the specification, an object in practice, or spread into it. */
export function moduleOfReady(message: Fields, languages: readonly string[]): VeronaModule {
  const metadata = typeof message.metadata === 'string' ? parseJson(message.metadata) : message.metadata;
  return moduleOfMetadata({ ...message, ...fieldsOf(metadata), type: 'player' }, languages);
}
