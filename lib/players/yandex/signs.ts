/** The protocol has no name on the wire: it is `inited` by itself, or one of its events with a time beside it. */
export function isYandexMessage(data: unknown): boolean {
  const { event, time, code } = (data ?? {}) as { event?: unknown; time?: unknown; code?: unknown };
  if (event === 'inited') return Object.keys(data as object).every((key) => /^(event|time|duration)$/.test(key));
  const isKnown =
    typeof event === 'string' && /^(started|timeupdate|paused|resumed|ended|rewound|adShown)$/.test(event);
  return typeof time === 'number' && (isKnown || (event === 'error' && code !== undefined));
}
