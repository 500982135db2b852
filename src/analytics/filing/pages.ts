import type { ExportPage } from '#schemas/export-manifest';

export const EXPORT_PAGES = ['overview', 'content', 'fans', 'note_detail'] as const;

/** The readers whose values the report understands, and the page of each. */
export const PAGE_OF_READER = new Map<string, ExportPage>([
  ['overview', 'overview'],
  ['account_base', 'overview'],
  ['content', 'content'],
  ['content_list', 'content'],
  ['fans', 'fans'],
  ['fans_overall', 'fans'],
  ['fans_portrait', 'fans'],
  ['note_base', 'note_detail'],
]);
