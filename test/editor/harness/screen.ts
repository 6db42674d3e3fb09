// Reads what the window shows. These functions run in the page, so each uses nothing from outside itself.

export interface QuickInput {
  title: string;
  value: string;
  placeholder: string;
  /** The prompt or the validation message under the box. */
  message: string;
  /** The rows in view, each as its label, description and heading. */
  items: string[];
}

export function readQuickInput(): QuickInput | undefined {
  const widget = document.querySelector('.quick-input-widget');
  if (!widget?.checkVisibility()) return undefined;
  const visible = (selector: string, within = widget): HTMLElement[] =>
    [...within.querySelectorAll<HTMLElement>(selector)].filter((element) => element.checkVisibility());
  const text = (selector: string, within = widget): string =>
    visible(selector, within)
      .map((element) => element.innerText)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim();
  const rows = visible('.quick-input-list .monaco-list-row').sort((a, b) => a.offsetTop - b.offsetTop);
  const input = widget.querySelector<HTMLInputElement>('.quick-input-box input');
  return {
    title: text('.quick-input-title'),
    value: input?.value ?? '',
    placeholder: input?.placeholder ?? '',
    message: text('.quick-input-message'),
    items: rows.map((row) => text('.label-name, .label-description, .quick-input-list-separator', row)),
  };
}

export interface Decoration {
  /** The text under it. One that spans lines comes as one decoration a line. */
  text: string;
  /** The text of its `before` and `after` attachments. */
  attached: string;
  /** Its background as CSS computes it. */
  background: string;
  /** Where it is on the screen, in pixels. */
  top: number;
  left: number;
}

/** The decorations of extensions that are in view, in reading order; with `colorId`, those of that background. */
export function readDecorations(colorId?: string): Decoration[] {
  const textUnder = (element: Element): string => {
    const box = element.getBoundingClientRect();
    const lines = [...element.closest('.monaco-editor')!.querySelectorAll('.view-line')];
    const line = lines.find((candidate) => Math.abs(candidate.getBoundingClientRect().top - box.top) < 2);
    if (!line) return '';
    const nodes = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
    const range = document.createRange();
    let text = '';
    for (let node = nodes.nextNode(); node; node = nodes.nextNode()) {
      for (let i = 0; i < node.textContent!.length; i++) {
        range.setStart(node, i);
        range.setEnd(node, i + 1);
        const { left, width } = range.getBoundingClientRect();
        if (left + width / 2 > box.left && left + width / 2 < box.right) text += node.textContent![i];
      }
    }
    return text;
  };
  const describe = (element: Element): Decoration => {
    const attachments = ['::before', '::after']
      .map((part) => getComputedStyle(element, part))
      .filter(({ content }) => content.startsWith('"'));
    const { top, left } = element.getBoundingClientRect();
    return {
      text: (element.matches('.cdr') ? textUnder(element) : element.textContent!).replaceAll('\u00a0', ' '),
      attached: attachments.map(({ content }) => content.slice(1, -1).replace(/\\(["\\])/g, '$1')).join(''),
      background: (attachments[0] ?? getComputedStyle(element)).backgroundColor,
      top,
      left,
    };
  };
  const resolve = (id: string): string => {
    const sample = document.querySelector('.monaco-workbench')!.appendChild(document.createElement('span'));
    sample.style.backgroundColor = `var(--vscode-${id.replaceAll('.', '-')})`;
    const color = getComputedStyle(sample).backgroundColor;
    sample.remove();
    if (color === 'rgba(0, 0, 0, 0)') throw new Error(`The theme has no colour ${id}`);
    return color;
  };
  const all = (selector: string): Decoration[] => [...document.querySelectorAll(selector)].map(describe);
  const wanted = colorId && resolve(colorId);
  const attachments = all('.view-line [class*="ced-"]').filter(({ attached }) => attached);
  return [...all('.cdr[class*="ced-"]'), ...attachments]
    .filter(({ background }) => !wanted || background === wanted)
    .sort((a, b) => (Math.abs(a.top - b.top) > 5 ? a.top - b.top : a.left - b.left));
}
