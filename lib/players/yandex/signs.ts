/** Messages do not name the protocol. They are recognised as a bare `inited`, or as a known event that has a time. */
export function isYandexMessage(data: unknown): boolean {
  const { event, time, code } = (data ?? {}) as { event?: unknown; time?: unknown; code?: unknown };
  if (event === 'inited') return Object.keys(data as object).every((key) => /^(event|time|duration)$/.test(key));
  const isKnown =
    typeof event === 'string' && /^(started|timeupdate|paused|resumed|ended|rewound|adShown)$/.test(event);
  return typeof time === 'number' && (isKnown || (event === 'error' && code !== undefined));
}
