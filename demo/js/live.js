for (const button of document.querySelectorAll('button[data-src]')) {
  button.addEventListener('click', () => {
    const frame = document.createElement('iframe');
    frame.title = button.dataset.title;
    // YouTube refuses to play in a frame that sends no referrer.
    frame.referrerPolicy = 'strict-origin-when-cross-origin';
    frame.allow = 'autoplay; encrypted-media; fullscreen; picture-in-picture';
    frame.src = button.dataset.src;
    button.replaceWith(frame);
    // The focus would otherwise be lost with the button.
    frame.focus();
  });
}
