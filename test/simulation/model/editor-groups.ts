// The window's tabs. Groups of editors are numbered, and each shows its most recent tab.
import type { Reports } from './reports';
import { TextEditor } from './text-editor';
import type { TextModel } from './text-model';

export const GROUPS = { sources: 0, lists: 1, pad: 2 };

export class EditorGroups {
  /** The most recently shown last. */
  tabs: readonly TextEditor[] = [];
  activeGroup = GROUPS.sources;

  private readonly hidden = new Set<TextModel>();

  constructor(private readonly reports: Reports) {}

  get visible() {
    return this.tabs.filter((tab) => tab === this.visibleIn(tab.group)).sort((a, b) => a.group - b.group);
  }

  get active() {
    return this.visibleIn(this.activeGroup);
  }

  visibleIn(group: number) {
    return this.tabs.findLast((tab) => tab.group === group);
  }

  /** The one in view, if there is one. */
  tabOf(model: TextModel) {
    return [...this.visible, ...this.tabs].find((tab) => tab.model === model);
  }

  show(model: TextModel, group: number, activates: boolean) {
    const tab =
      this.tabs.find((one) => one.model === model && one.group === group) ?? new TextEditor(model, group, this.reports);
    if (activates) this.activeGroup = group;
    this.layOut([...this.tabs.filter((other) => other !== tab), tab]);
    return tab;
  }

  /** Gives a document a tab behind the others, unless it has one. */
  add(model: TextModel) {
    if (!this.tabOf(model)) this.layOut([new TextEditor(model, GROUPS.sources, this.reports), ...this.tabs]);
  }

  close(model: TextModel) {
    for (const tab of this.tabs) if (tab.model === model) tab.dispose();
    this.layOut(this.tabs.filter((tab) => tab.model !== model));
  }

  /** As VS Code does with a document over 50 MB. */
  hideFromHost(model: TextModel) {
    this.hidden.add(model);
    this.layOut(this.tabs);
  }

  private layOut(tabs: readonly TextEditor[]) {
    this.tabs = tabs;
    if (!this.active) this.activeGroup = this.visible[0]?.group ?? GROUPS.sources;
    const visible = new Map(this.visible.flatMap((tab) => (this.hidden.has(tab.model) ? [] : [[tab, tab.selections]])));
    this.reports.laidOut.fire({ tabs, visible, active: this.active });
  }
}
