/**
 * Makes room for captions below a picture by padding it. The padding is an animation, so the page's DOM does not
 * change.
 */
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
