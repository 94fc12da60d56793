// The same server under its other loopback name is a second origin that needs no network.
const embed = new URL('embed.html', location.href);
embed.hostname = location.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
document.querySelector('#recap').src = embed.href;
