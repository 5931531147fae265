// Finds text that is too small, too faint, cut off, or only the key of a missing string.
import { colourOf, contrast, over, type Colour } from '../core/colour.ts';

export interface TextFault {
  kind: 'small' | 'faint' | 'cut' | 'key';
  text: string;
  detail: string;
}

export interface TextRules {
  /** In CSS pixels. */
  size: number;
  contrast: number;
}

const SLACK = 1.5;
const KEY = /^[a-z]\w+(\.(?!(js|com|org|net|io|dev)$)[a-z]\w+)+$/;

/** Looks at all text on the page that a player can read now. */
export function auditText(rules: TextRules): TextFault[] {
  const faults: TextFault[] = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = node.textContent?.trim().slice(0, 60);
    const parent = node.parentElement;
    if (!text || !parent?.checkVisibility({ visibilityProperty: true, opacityProperty: true })) continue;
    if (parent.closest('[inert], :disabled')) continue;

    if (KEY.test(text) && !parent.closest('.cb-list'))
      faults.push({ kind: 'key', text, detail: 'a key with no string' });
    const size = parseFloat(getComputedStyle(parent).fontSize);
    if (size < rules.size - 0.01)
      faults.push({ kind: 'small', text, detail: `${size.toFixed(1)} px, under ${rules.size}` });
    const ratio = contrastOf(parent);
    if (ratio < rules.contrast)
      faults.push({ kind: 'faint', text, detail: `${ratio.toFixed(1)}:1, under ${rules.contrast}:1` });
    const range = new Range();
    range.selectNodeContents(node);
    const edge = cutBy(parent, range.getBoundingClientRect(), size);
    if (edge) faults.push({ kind: 'cut', text, detail: `cut off by ${edge}` });
  }
  return faults;
}

/** Against the page's own backgrounds. The game's picture beneath a see-through one is taken for dark. */
function contrastOf(element: Element): number {
  let foreground = colourOf(getComputedStyle(element).color);
  let background: Colour = [0, 0, 0, 0];
  for (let each: Element | null = element; each; each = each.parentElement) {
    const { backgroundColor, opacity } = getComputedStyle(each);
    foreground = over(foreground, colourOf(backgroundColor), Number(opacity));
    background = over(background, colourOf(backgroundColor), Number(opacity));
  }
  return contrast(foreground, background);
}

/** Text in something that scrolls up and down is not cut off by being scrolled away. */
function cutBy(element: Element, text: DOMRect, size: number): string | undefined {
  // A line's box is taller than its letters.
  let [top, bottom] = [text.top + size * 0.25, text.bottom - size * 0.25];
  const outside = (box: DOMRect): boolean =>
    text.left < box.left - SLACK ||
    text.right > box.right + SLACK ||
    top < box.top - SLACK ||
    bottom > box.bottom + SLACK;
  for (let each: Element | null = element; each && each !== document.body; each = each.parentElement) {
    const { overflowX, overflowY, clipPath } = getComputedStyle(each);
    const box = each.getBoundingClientRect();
    if (/auto|scroll/.test(overflowY)) [top, bottom] = [box.top, box.bottom];
    const clips = overflowX !== 'visible' || clipPath !== 'none';
    if (clips && outside(box))
      return `<${each.localName}${each.className ? ` class="${each.className}"` : ''}>`;
  }
  return outside(new DOMRect(0, 0, innerWidth, innerHeight)) ? 'the edge of the screen' : undefined;
}
