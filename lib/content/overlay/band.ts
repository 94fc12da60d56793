/** Makes room below a picture by padding it. An animation does that with no change to the page's DOM. */
export class Band {
  #animation: Animation | undefined;
  #height = 0;

  constructor(private readonly element: Element) {}

  set(height: number): void {
    if (Math.abs(height - this.#height) < 1) return;
    this.#height = height;
    this.#animation?.cancel();
    if (height === 0) return;
    const padded = { boxSizing: 'border-box', paddingBottom: `${height}px`, backgroundColor: '#000' };
    const picture = this.element.querySelector('video') ?? this.element;
    // Firefox lets a content script pass keyframes only to the constructor.
    this.#animation = new Animation(new KeyframeEffect(picture, [padded, padded], { fill: 'forwards' }));
    this.#animation.persist();
    this.#animation.play();
  }
}
