/** Notifies the extension's pages, including this one, of a change in storage. */
export function broadcast(name: string, ...messages: unknown[]): void {
  const channel = new BroadcastChannel(name);
  for (const message of messages) channel.postMessage(message);
  channel.close();
}
