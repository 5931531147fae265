// Finds what can be clicked in a game's page, without looking at every element.
import type { PageControl } from '../link.ts';
import { areaOf, isVisible, parentOf, viewportOf } from '../page-geometry.ts';

export const NATIVE = `button, a[href], input:not([type=hidden]), select, textarea, summary, label,
  [role=button], [role=link], [role=menuitem], [role=option], [role=tab], [role=checkbox], [role=radio],
  [role=switch], [role=slider]`;
const WITH_HANDLER = '[onclick], [onmousedown], [onmouseup], [onpointerdown], [onpointerup]';
/** As a share of the window. What is larger and has no text is a layer that takes the game's own clicks. */
const LARGE = 0.4;
/** So many like children under one listener are a board or a list. */
const FEWEST_CELLS = 3;

export function isLarge(element: Element): boolean {
  const view = element.ownerDocument.defaultView as Window;
  return areaOf(element.getBoundingClientRect()) > areaOf(viewportOf(view)) * LARGE;
}

/** Those that are displayed, though they may be covered or scrolled away. `surface` is the game's canvas. */
export function findControls(page: PageControl, surface: Element | undefined): HTMLElement[] {
  const query = (selectorIn: (root: Document | ShadowRoot) => string): Element[] =>
    page.roots().flatMap((root) => [...root.querySelectorAll(selectorIn(root))]);
  const native = new Set(query(() => NATIVE).filter(standsForItself));
  const pointing = new Set(query(pointerSelectorOf));
  const all = new Set([...native, ...pointing, ...query(() => WITH_HANDLER), ...page.clickables()]);
  for (const element of all)
    if (!isOffered(element, surface) || (element.localName === 'label' && !standsForItself(element)))
      all.delete(element);

  for (const element of [...all]) {
    for (let outer = parentOf(element); outer; outer = parentOf(outer)) {
      if (!all.has(outer)) continue;
      // A listener on what holds other controls is there for them.
      if (!native.has(outer) && !pointing.has(outer)) all.delete(outer);
      else if (!native.has(element)) all.delete(element);
    }
  }
  return [...all].flatMap((element) =>
    native.has(element) || pointing.has(element) ? [element] : cellsOf(element),
  ) as HTMLElement[];
}

/** A label is the control only for a check box that is hidden behind its own drawing. */
function standsForItself(element: Element): boolean {
  if (element.localName !== 'label') return true;
  const { control } = element as HTMLLabelElement;
  return control
    ? !isVisible(control) || areaOf(control.getBoundingClientRect()) < 25
    : !element.hasAttribute('for') && element.hasAttribute('onclick');
}

function isOffered(element: Element, surface: Element | undefined): boolean {
  if (!isVisible(element) || element.matches('html, body, :disabled, [aria-disabled=true]')) return false;
  if (areaOf(element.getBoundingClientRect()) < 25 || (surface && element.contains(surface))) return false;
  return !isLarge(element) || Boolean((element as HTMLElement).innerText?.trim());
}

function cellsOf(element: Element): Element[] {
  const cells = [...element.children];
  const kindOf = (cell: Element): string => `${cell.localName}.${cell.classList[0] ?? ''}`;
  const isBoard =
    cells.length >= FEWEST_CELLS &&
    new Set(cells.map(kindOf)).size === 1 &&
    !cells[0]?.matches('span, p, br');
  return isBoard ? cells.filter((cell) => isOffered(cell, undefined)) : [element];
}

const selectors = new WeakMap<object, { rules: number; selector: string }>();

/** From the style sheets, which also shows a cursor that is set only on hover, or hidden while a pad is in use. */
function pointerSelectorOf(root: Document | ShadowRoot): string {
  const lists = [...root.styleSheets, ...root.adoptedStyleSheets].map(rulesOf);
  const rules = lists.reduce((sum, list) => sum + list.length, 0);
  let known = selectors.get(root);
  if (known?.rules !== rules) {
    const found = lists.flatMap((list) => pointerSelectorsIn(list, ':root'));
    // :is() forgives a selector that it cannot use.
    const selector = `:is(${['[style*="cursor: pointer"]', '[style*="cursor:pointer"]', ...found].join()})`;
    selectors.set(root, (known = { rules, selector }));
  }
  return known.selector;
}

/** A sheet from another origin cannot be read. */
export function rulesOf(sheet: CSSStyleSheet | null): ArrayLike<CSSRule> {
  try {
    return sheet?.cssRules ?? [];
  } catch {
    return [];
  }
}

function pointerSelectorsIn(rules: ArrayLike<CSSRule>, outer: string): string[] {
  return Array.from(rules).flatMap((each) => {
    const rule = each as Partial<CSSStyleRule & CSSImportRule>;
    const selector =
      rule.selectorText?.replaceAll('&', `:is(${outer})`).replace(/(?<!\\):hover\b/g, ':not(html)') ?? outer;
    const inner = rule.styleSheet ? rulesOf(rule.styleSheet) : (rule.cssRules ?? []);
    return [
      ...(rule.style?.cursor.includes('pointer') ? [selector] : []),
      ...pointerSelectorsIn(inner, selector),
    ];
  });
}
