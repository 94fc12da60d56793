// A stand-in for the frame's end of a jschannel. It is greeted once, and holds back all that it says until then.
import { lookUp, onJson, post } from './frame.js';

const SCOPE = 'peertube::';

const HANDSHAKES = {
  ping: { request: 'ping', reply: 'pong', isRequest: (params) => params === 'ping', isWhole: () => true },
  // The jschannel that @peertube/embed-api bundles. A greeting with no `publish` list opens the channel but then
  // throws, so what was held back is never sent.
  publish: {
    request: { type: 'publish-request', publish: [] },
    reply: { type: 'publish-reply', publish: [] },
    isRequest: (params) => params?.type === 'publish-request',
    isWhole: (params) => Array.isArray(params?.publish),
  },
};

export function openChannel(methods, dialect) {
  const { request, reply, isRequest, isWhole } = HANDSHAKES[dialect];
  const held = [];
  let isOpen = false;

  const send = (message) => (isOpen ? post(JSON.stringify(message)) : held.push(message));
  const notify = (method, params) => send({ method: SCOPE + method, params });

  function greet(params) {
    if (isOpen) return;
    isOpen = true;
    if (isRequest(params)) notify('__ready', reply);
    if (isWhole(params)) held.splice(0).forEach(send);
  }

  function call(id, run, params) {
    if (!run) return send({ id, error: 'method_not_found', message: 'No such method' });
    try {
      send({ id, result: run(params) });
    } catch ({ name, message }) {
      send({ id, error: name, message });
    }
  }

  onJson(({ id, method, params }) => {
    if (typeof method !== 'string' || !method.startsWith(SCOPE)) return;
    const name = method.slice(SCOPE.length);
    if (name === '__ready') greet(params);
    else if (id) call(id, lookUp(methods, name), params);
    else lookUp(methods, name)?.(params);
  });
  post(JSON.stringify({ method: `${SCOPE}__ready`, params: request }));
  return notify;
}
