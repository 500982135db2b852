import type { Locator } from '#schemas/site-map';
import type { Target } from '#schemas/site-reading';

export interface Control {
  role: string;
  name: string;
  ref: string;
  isDisabled: boolean;
}

/** `- button "发布" [disabled, ref=e5]`. The text is read because the JSON drops some names. */
const CONTROL = /^ *- (\w+)(?: "(.*?)")? \[([^\]\n]*)\bref=(e\d+)\]/gm;

export function controlsIn(snapshot = ''): Control[] {
  return [...snapshot.matchAll(CONTROL)].map(([, role = '', name = '', states = '', ref = '']) => ({
    role,
    name: name.trim(),
    ref,
    isDisabled: states.includes('disabled'),
  }));
}

/** A button that no script can reach, by its exact name. Two of one name are as good as none. */
export function shadowButton(locator: Locator, target: Target, snapshot?: string) {
  const known = locator.find.flatMap(({ role, text = [] }) => (role === 'button' ? text : []));
  const names = target.shadow_button === undefined ? known : [target.shadow_button];
  const avoid = locator.avoid === undefined ? undefined : new RegExp(locator.avoid);
  const buttons = controlsIn(snapshot).filter(
    ({ role, name }) => role === 'button' && names.includes(name) && !avoid?.test(name),
  );
  return buttons.length === 1 ? buttons[0] : undefined;
}
