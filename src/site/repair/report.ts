// A report for the maintainers. It is only written: sending it is the creator's choice.
import type { SiteOverride } from '#schemas/site-override';
import type { RawReading } from '#schemas/site-reading';
import { homePath } from '../../system/paths.ts';
import { beijingDate, beijingIso } from '../../system/time.ts';
import { skillVersion } from '../../system/version.ts';
import { writeFile } from '../../system/write-file.ts';
import { entriesOf } from './proof.ts';
import { redactorFor } from './redact.ts';

/** Holds the override and the paths of the pages, and nothing that the pages said. */
export function writeReport(
  override: SiteOverride,
  readings: RawReading[],
  isAccepted: boolean,
  now: number,
): string {
  const redact = redactorFor(readings);
  const paths = redact([...new Set(readings.map(({ url }) => new URL(url).pathname))]);
  const lines = [
    '# Site map repair',
    '',
    `- Outcome: ${isAccepted ? 'accepted' : 'still failing after the last round'}`,
    `- Date: ${beijingDate(now)}`,
    `- xhs-skill: ${skillVersion()}`,
    `- Entries: ${entriesOf(override).join(', ')}`,
    `- Seen on: ${paths.join(', ')}`,
    '',
    '```json',
    JSON.stringify(redact(override), null, 2),
    '```',
    '',
  ];
  const stamp = beijingIso(now).slice(0, 19).replaceAll(':', '');
  const path = homePath('site', 'reports', `${stamp}-${entriesOf(override)[0]}.md`);
  writeFile(path, lines.join('\n'));
  return path;
}
