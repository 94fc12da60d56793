// A stand-in for the IFrame API on a page. It knows its player by id alone, and is deaf to any other.
window.attachYouTubeClient = (frame, id) => {
  const client = { events: [], info: {} };
  const send = (message) => frame.contentWindow.postMessage(JSON.stringify({ ...message, id, channel: 'widget' }), '*');
  client.play = () => send({ event: 'command', func: 'playVideo', args: [] });
  const greeting = setInterval(() => send({ event: 'listening' }), 250);
  addEventListener('message', ({ data, origin }) => {
    const message = /youtube/.test(origin) && JSON.parse(data);
    if (message.id !== id) return;
    if (message.event === 'initialDelivery') {
      clearInterval(greeting);
      send({ event: 'command', func: 'addEventListener', args: ['onStateChange'] });
    }
    if (message.event.endsWith('Delivery')) Object.assign(client.info, message.info);
    else client.events.push(message.event === 'onStateChange' ? message.info : message.event);
  });
  return client;
};
