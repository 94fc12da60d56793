/** Past a limit, input is refused quickly with a message that names it. */
export const LIMITS = {
  transcriptBytes: 64 * 1024 * 1024,
  signVideoBytes: 1024 * 1024 * 1024,
  cues: 500_000,
  nesting: 256,
  messageBytes: 1024 * 1024,
  players: 500,
  fetchSeconds: 30,
} as const;
