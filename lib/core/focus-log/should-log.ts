/** The kinds of player that a tab has. */
interface PlayerKinds {
  hasVeronaPlayer: boolean;
  hasMedia: boolean;
}

/** Whether a tab's focus is logged. The page, which records, and the panel, which shows the status, share this rule. */
export function shouldLogFocus(
  { hasVeronaPlayer, hasMedia }: PlayerKinds,
  settings: { focusLog: boolean; focusLogVerona: boolean },
): boolean {
  return (hasVeronaPlayer && settings.focusLogVerona) || (hasMedia && settings.focusLog);
}
