// The part that the Player.js stand-ins share: the library's own adapter on the media. standIn: fail(code), state().
import { media, whenLoaded } from './frame.js';

export function startReceiver() {
  const { receiver } = new playerjs.HTML5Adapter(media);
  whenLoaded(() => receiver.ready());
  window.standIn = {
    fail: (code = 1) => receiver.emit('error', { code, msg: 'Stand-in error' }),
    state: () => ({ loop: media.loop, subscribed: Object.keys(receiver.eventListeners) }),
  };
  return receiver;
}
