import { TALK } from './markup';

/**
 * A frame with the real Player.js receiver. Its media is in no document, so only messages reach it.
 * `window.start()` makes it ready, at once unless it `waits`.
 */
export function receiverPage({ waits = false, without = [] } = {}) {
  return `<script src="/vendor/player.js"></script><script>
    window.received = [];
    addEventListener('message', ({ data }) => received.push(data));
    window.media = new Audio('${TALK}');
    window.start = () => {
      const { receiver } = new playerjs.HTML5Adapter(media);
      receiver.supported.methods = receiver.supported.methods.filter((name) => !${JSON.stringify(without)}.includes(name));
      receiver.ready();
    };
    if (!${waits}) media.addEventListener('loadedmetadata', start);
  </script>`;
}

/** The page's own client, from the same package, which notes each event that it gets in `window.heard`. */
export const PAGE_CLIENT = `<script src="/vendor/player.js"></script><script>
  window.heard = [];
  const client = new playerjs.Player(document.querySelector('iframe'));
  window.clientPlay = () => client.play();
  client.on('ready', () => {
    for (const event of ['play', 'pause', 'error']) client.on(event, () => heard.push(event));
    client.getPaused(() => heard.push('ready'));
  });
</script>`;
