import { readFileSync } from 'node:fs';
import { quoted, TALK } from '../../harness/markup';

export const API_VERSIONS = [2.1, 3, 4, 5.2, 6, 6.1];

/** Inline, since a sandboxed or data: frame is slow to fetch anything. */
const [PLAYER, HOST] = ['player', 'host'].map((name) => readFileSync(new URL(`${name}.js`, import.meta.url), 'utf8'));

const jsonLd = (value) => `<script type="application/ld+json">${JSON.stringify(value)}</script>`;

function metadataOf(type, name, specVersion) {
  return {
    id: 'stand-in',
    type,
    name: [
      { lang: 'de', value: `Attrappe ${specVersion}` },
      { lang: 'en', value: name },
    ],
    description: [{ lang: 'en', value: 'Only for <b>tests</b>.' }],
    version: '2.3.4',
    specVersion,
    metadataVersion: '2.0',
  };
}

export function veronaPlayer(api = 6, { reportsFocus = true } = {}) {
  const metadata = metadataOf('player', `Stand-in ${api}`, api.toFixed(1));
  const tag = `<meta name="application-name" content="Stand-in ${api}" data-version="2.3.4" data-api-version="${api.toFixed(1)}.0">`;
  return `<!doctype html>${api < 4 ? tag : jsonLd(metadata)}<input aria-label="Answer">
    <audio controls title="Clip" src="https://course.test${TALK}"></audio>
    <script>const SETUP = ${JSON.stringify({ api, metadata, reportsFocus })}; ${PLAYER}</script>`;
}

/** A stand-in for a module of another kind, which answers Start with one change. A schemer spreads its metadata. */
export function veronaModule(kind) {
  const [prefix, type, change] = {
    schemer: [
      'vos',
      'SchemeChangedNotification',
      {
        codingScheme: 'SECRET CHANGE',
        codingSchemeType: 'iqb@3.0',
        dependenciesToCode: [{ id: 'key.json', type: 'file' }],
      },
    ],
    editor: [
      'voe',
      'DefinitionChangedNotification',
      { unitDefinition: 'SECRET CHANGE', unitDefinitionType: 'stand-in@1.0' },
    ],
    widget: ['vow', 'StateChangedNotification', { state: 'SECRET CHANGE' }],
  }[kind];
  const early = {
    '@context': 'https://w3id.org/iqb/verona-modules',
    '@type': kind,
    name: { en: 'A schemer' },
    version: '2.6.0',
    apiVersion: '1.1',
  };
  const metadata = kind === 'schemer' ? early : metadataOf(kind.toUpperCase(), `Some ${kind}`, '4.0');
  return `${jsonLd(metadata)}<script>
    const send = (type, fields) => parent.postMessage({ type: '${prefix}' + type, ...fields }, '*');
    onmessage = ({ data: { sessionId } }) => send('${type}', { sessionId, timeStamp: String(Date.now()), ...${JSON.stringify(change)} });
    send('ReadyNotification', ${JSON.stringify(kind === 'schemer' ? early : { metadata })});
  </script>`;
}

export function veronaHost(framesAttributes) {
  return `<script>${HOST}</script><button>Host</button>${framesAttributes.map((attributes) => `<iframe ${attributes}></iframe>`).join('')}`;
}

export const srcdoc = (html) => `srcdoc="${quoted(html)}"`;
