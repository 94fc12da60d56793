/** The cheap signs of Verona that the scout looks for. */

export const METADATA_SCRIPT = 'script[type="application/ld+json"]';
export const METADATA_TAG = 'meta[name="application-name"][data-api-version]';

/** Ordinary sites use JSON-LD too, so the text must show one of the metadata's shapes. */
export function hasVeronaMetadata(): boolean {
  return (
    document.querySelector(METADATA_TAG) !== null ||
    [...document.querySelectorAll(METADATA_SCRIPT)].some(({ textContent }) =>
      /"specVersion"\s*:|w3id\.org\/iqb\/verona-modules/.test(textContent ?? ''),
    )
  );
}
