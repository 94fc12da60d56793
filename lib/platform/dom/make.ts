/** Creates an element. Its style is set through the CSSOM, which no content security policy forbids. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  style = '',
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.style.cssText = style;
  element.append(...children);
  return element;
}
