import type { XmlElement } from '@rgrove/parse-xml';
import type { MarkupTag } from '../model';
import { tidy } from '../plain-text';
import { type Attributes, attributesOf, childElements, localName } from '../syntax/xml';

/** The tags that a style turns on or off. Tags that it does not mention are inherited. */
export type Style = Partial<Record<MarkupTag, boolean>>;

/** The named styles and speakers that the body refers to. */
export class Head {
  private readonly styles = new Map<string, Style>();
  private readonly agents = new Map<string, string>();

  constructor(root: XmlElement) {
    for (const child of childElements(root)) if (localName(child.name) === 'head') this.collect(child);
  }

  styleOf({ style: references, fontWeight, fontStyle, textDecoration, ruby }: Attributes): Style {
    const style: Style = {};
    for (const id of references?.split(/\s+/) ?? []) Object.assign(style, this.styles.get(id));
    if (fontWeight) style.b = fontWeight === 'bold';
    if (fontStyle) style.i = fontStyle !== 'normal';
    if (textDecoration) style.u = textDecoration.includes('underline');
    if (ruby === 'container') style.ruby = true;
    if (ruby === 'text') style.rt = true;
    return style;
  }

  speakerOf({ agent }: Attributes): string | undefined {
    return agent && (this.agents.get(agent) || agent);
  }

  private collect(element: XmlElement): void {
    const name = localName(element.name);
    const attributes = attributesOf(element);
    const { id } = attributes;
    if (id && name === 'style') this.styles.set(id, this.styleOf(attributes));
    else if (id && name === 'agent') this.agents.set(id, tidy(childElements(element)[0]?.text ?? ''));
    else for (const child of childElements(element)) this.collect(child);
  }
}
