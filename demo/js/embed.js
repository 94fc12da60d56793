const video = document.querySelector('video');
const adapter = new window.playerjs.HTML5Adapter(video);

// Clients ask for the duration as soon as they hear "ready".
if (video.readyState >= HTMLMediaElement.HAVE_METADATA) adapter.ready();
else video.addEventListener('loadedmetadata', () => adapter.ready(), { once: true });
