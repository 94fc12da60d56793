/** Limits on input. Input past a limit is rejected quickly, with a message that names the limit. */
export const LIMITS = {
  transcriptBytes: 64 * 1024 * 1024,
  signVideoBytes: 1024 * 1024 * 1024,
  cues: 500_000,
  nesting: 256,
  messageBytes: 1024 * 1024,
  players: 500,
  examinedDownloads: 50,
  fetchSeconds: 30,
} as const;
