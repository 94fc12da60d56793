import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import preact from '@preact/preset-vite';
import { defineConfig, type WxtViteConfig } from 'wxt';
import { noticesFor } from './scripts/notices';

// `subtitle` imports Node's streams for functions that we never call.
const NODE_ONLY = /multipipe|split2|strip-bom|readable-stream|duplexer2|browser-external/;
const NODE_STREAMS = /Module "(stream|buffer|events)" has been externalized/;

const command = (key: string, name: string): object => ({
  suggested_key: { default: key },
  description: `__MSG_command_${name}__`,
});

/** The files that have gone into any bundle. */
const bundled = new Set<string>();

const noteBundled = (): NonNullable<WxtViteConfig['plugins']>[number] => ({
  name: 'note-bundled',
  generateBundle(_, bundle) {
    for (const file of Object.values(bundle)) {
      const modules = file.type === 'chunk' ? Object.entries(file.modules) : [];
      for (const [id, { renderedLength }] of modules) if (renderedLength > 0 || id.endsWith('.css')) bundled.add(id);
    }
  },
});

export default defineConfig({
  manifestVersion: 3,
  imports: false,
  modules: ['@wxt-dev/i18n/module'],
  manifest: ({ browser }) => ({
    name: 'Sidecue',
    description: '__MSG_extension_description__',
    default_locale: 'en',
    action: { default_title: '__MSG_extension_action__' },
    permissions: [
      'storage',
      'unlimitedStorage',
      'scripting',
      'webNavigation',
      'webRequest',
      ...(browser === 'firefox' ? [] : ['tts']),
    ],
    commands: {
      [browser === 'firefox' ? '_execute_sidebar_action' : '_execute_action']: command('Alt+Shift+O', 'open'),
      'play-pause': command('Alt+Shift+9', 'playPause'),
      back: command('Alt+Shift+8', 'back'),
    },
    host_permissions: ['<all_urls>'],
    // Declared here, since WXT's wrapper for content scripts would add 3.5 kB to every frame.
    content_scripts: [
      {
        js: ['scout.js'],
        matches: ['<all_urls>'],
        run_at: 'document_start',
        all_frames: true,
        match_about_blank: true,
        match_origin_as_fallback: true,
      },
    ],
    // Firefox's default policy would upgrade the address of an http caption file to https.
    content_security_policy: { extension_pages: "script-src 'self'; object-src 'self'" },
    ...(browser === 'firefox'
      ? {
          browser_specific_settings: {
            gecko: {
              id: '{6f1d3c52-8a47-4e0b-9c35-b2e7a41d90f8}',
              strict_min_version: '140.0',
              // Only to a server that the user sets up: the media's sound or text, and the key for that server.
              data_collection_permissions: { required: ['none'], optional: ['websiteContent', 'authenticationInfo'] },
            },
          },
        }
      : { minimum_chrome_version: '124', storage: { managed_schema: 'managed-schema.json' } }),
  }),
  hooks: {
    'build:done'({ config: { outDir } }) {
      copyFileSync('LICENSE', join(outDir, 'LICENSE.txt'));
      writeFileSync(join(outDir, 'NOTICES.txt'), noticesFor(bundled));
    },
  },
  zip: { excludeSources: ['test/**', 'demo/**', 'docs/images/**', 'scripts/demo/**'] },
  vite: ({ mode }) => ({
    plugins: [preact(), noteBundled()],
    worker: { plugins: () => [noteBundled()] },
    build: {
      target: ['chrome124', 'firefox140'],
      // Inline, since the browser's tools cannot fetch a content script's map from the extension.
      sourcemap: mode === 'development' && 'inline',
      modulePreload: false,
      rollupOptions: {
        treeshake: { moduleSideEffects: (id: string) => !NODE_ONLY.test(id) },
        onLog: (level, log, print) => NODE_STREAMS.test(log.message) || print(level, log),
      },
    },
  }),
});
