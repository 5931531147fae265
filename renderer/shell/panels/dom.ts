// Small helpers for the shell's own elements.

export function setReachable(target: HTMLElement, reachable: boolean): void {
  target.inert = !reachable;
  target.ariaHidden = reachable ? null : 'true';
}

export function element(tag: string, className: string): HTMLElement {
  return Object.assign(document.createElement(tag), { className });
}
