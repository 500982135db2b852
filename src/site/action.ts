// Turns what `page find` saw into the driver's commands for one action, or refuses it.
import type { SiteMap } from '#schemas/site-map';
import type { RawReading, Target } from '#schemas/site-reading';
import { siteErrors } from '../system/errors/site.ts';
import { MINUTE } from '../system/time.ts';
import type { DriverOutput } from './driver-output.ts';
import { entryOf } from './map.ts';
import { assertEvidence, noReadingError } from './reading.ts';
import type { Batch } from './script.ts';
import { shadowButton } from './snapshot.ts';

export const ACTIONS = ['click', 'hover', 'focus', 'scroll', 'fill', 'upload', 'download'] as const;

export interface Action {
  name: (typeof ACTIONS)[number];
  /** The text to fill, the files to upload, or the file to download to. */
  values: string[];
  /** Runs only if the target was found. */
  then: Batch;
}

/** Elements move, so a path to one is used at once or not at all. */
const MAX_AGE = 2 * MINUTE;
/** The driver takes an empty batch for a mistake. */
const NOTHING: Batch = [['wait', '1']];

/** What the page script saw, completed by the snapshot. `ref` is set for a shadow button. */
export function settleTarget(
  map: SiteMap,
  raw: RawReading,
  name: string,
  snapshot?: string,
): Target & { ref?: string } {
  const target = raw.targets[name] ?? { status: 'missing' };
  const locator = entryOf(map.locators, name);
  const isHost = target.status === 'ready' && locator.find[target.by ?? 0]?.shadow_name;
  if (!isHost && target.status !== 'missing') return target;
  const button = shadowButton(locator, target, snapshot);
  if (!button) return { status: 'missing' };
  const by = target.by ?? locator.find.findIndex(({ text }) => text?.includes(button.name));
  return { ...target, status: button.isDisabled ? 'disabled' : 'ready', by, ref: button.ref };
}

function refusal(name: string, target: Target, text = '') {
  if (target.status === 'covered') return siteErrors.TARGET_COVERED(name, target.covered_by ?? '');
  if (target.status === 'hidden') return siteErrors.TARGET_HIDDEN(name);
  if (target.status === 'disabled') return siteErrors.TARGET_DISABLED(name);
  if (target.status === 'not_offered') return siteErrors.NOT_OFFERED(text, target.choices ?? []);
  return siteErrors.TARGET_MISSING(name, target.status === 'ambiguous');
}

function commandsFor({ css, ref }: Target & { ref?: string }, { name, values }: Action): Batch {
  const selector = ref ? `@${ref}` : (css ?? '');
  if (name === 'upload') return [['upload', selector, ...values]];
  // The driver does not scroll by itself, and reports success for a click outside the window.
  const scroll = ['scrollintoview', selector];
  if (name === 'scroll') return [scroll];
  // The driver refuses to click into a closed shadow root, but the keyboard reaches it.
  if (name === 'click' && ref)
    return [
      ['focus', selector],
      ['press', 'Enter'],
    ];
  return [scroll, [name, selector, ...values]];
}

export function actionBatch(
  output: DriverOutput,
  map: SiteMap,
  action: Action,
  now: number,
): Batch {
  const raw = output.readings.at(-1);
  if (!raw) throw noReadingError(output, '-');
  if (!raw.wanted) throw siteErrors.NOTHING_FOUND_YET();
  assertEvidence(raw, map, { now, maxAge: MAX_AGE });
  const { locator, text, optional } = raw.wanted;
  const target = settleTarget(map, raw, locator, output.snapshot);
  if (target.status === 'ready') return [...commandsFor(target, action), ...action.then];
  const isAbsent = target.status === 'missing' || target.status === 'hidden';
  if (target.status === 'not_needed' || (optional && isAbsent)) return NOTHING;
  throw refusal(locator, target, text);
}
