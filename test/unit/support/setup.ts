import { setMaxListeners } from 'node:events';

// Many listeners hang on one lifetime by design. Node, unlike a browser, would warn of a leak at the eleventh.
setMaxListeners(0);
