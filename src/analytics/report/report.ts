import { resolve } from 'node:path';
import { exportErrors } from '../../system/errors/analytics.ts';
import type { Lang } from '../../system/message.ts';
import { DEFAULT_ACCOUNT } from '../../system/paths.ts';
import { beijingIso } from '../../system/time.ts';
import { writeFile } from '../../system/write-file.ts';
import { allFiled, exportsPath, pathOf } from '../filing/manifest.ts';
import { refuseToOverwrite } from '../originals.ts';
import type { TableOptions } from '../tables/table.ts';
import { historyOfFiled, historyOfFiles } from './collect.ts';
import { reportFigures } from './figures.ts';
import { reportPage } from './page/page.ts';
import { ownPosts } from './topics.ts';
import { caveatsOf, findingsOf, runnersUpLine, totalsLine } from './wording.ts';

export interface ReportRequest extends TableOptions {
  /** None means all that the account has filed. */
  files: string[];
  out?: string;
  account: string;
  lang: Lang;
  now: number;
}

export async function makeReport(request: ReportRequest) {
  const { files, account, lang, now } = request;
  const page = resolve(
    request.out ??
      exportsPath(account === DEFAULT_ACCOUNT ? 'report.html' : `report-${account}.html`),
  );
  const filed = allFiled();
  refuseToOverwrite(page, [...files, ...filed.map(pathOf)]);
  const history =
    files.length > 0
      ? await historyOfFiles(files, now, request)
      : await historyOfFiled(filed.filter(({ entry }) => entry.account === account));
  if (history.exportTimes.length === 0) {
    throw exportErrors.NOTHING_TO_REPORT(account, files.join(', ') || exportsPath());
  }
  const figures = reportFigures(history, ownPosts(account));
  writeFile(page, reportPage(figures, account, now, lang), { durable: false });
  return {
    ok: true,
    html: page,
    account,
    generated_at: beijingIso(now),
    summary: [totalsLine(figures) ?? [], findingsOf(figures), runnersUpLine(figures) ?? []].flat(),
    caveats: caveatsOf(figures),
    ...figures,
  };
}
