// The package's public API. src/library/index.ts is checked against it, so it cannot drift.

export type Lang = 'zh' | 'en';
export type Decision = 'pass' | 'review' | 'block';
export type Mode = 'normal' | 'hot' | 'personal';

export interface LangOption {
  /** The language of messages. Default: the locale's. */
  lang?: Lang;
}

/** What every function throws for input that it could not judge. */
export interface XhsError extends Error {
  name: 'XhsError';
  /** Such as `FILE_NOT_FOUND`. */
  code: string;
  words: Record<'message' | 'hint', Record<Lang, string>>;
}

export interface Finding {
  id: string;
  /** `error` is a fault of form. `low` to `high` add to the risk. `warning` never counts. */
  severity: 'warning' | 'low' | 'medium' | 'high' | 'error';
  /** Such as `post.title` or `post.media[0]`. */
  field: string;
  quote: string;
  message: string;
  fix: string;
  /** Where the quote starts in the field's text, in UTF-16 units. */
  offset?: number;
  line?: number;
  column?: number;
  hard_block?: boolean;
  pack?: string;
}

export interface Review {
  ok: boolean;
  decision: Decision;
  risk_score: number;
  findings: Finding[];
}

export interface NoteCheck extends Review {
  mode: Mode;
  /** The checks that did not run. */
  skipped: { id: string; reason: string }[];
}

export interface CheckOptions extends LangOption {
  mode?: Mode;
  /** The path of the topic pool. Default: data/tag_registry.json. */
  tagRegistry?: string;
  /** With `auto`, a model reads the note if OPENAI_API_KEY is set. Default: the policy's. */
  aiProvider?: 'auto' | 'openai' | 'none';
}

/** Every gate, on the path of a JSON or Markdown note, or on a payload. It opens no ticket. */
export function checkNote(note: string | object, options?: CheckOptions): Promise<NoteCheck>;

export interface ReviewOptions extends LangOption {
  /** The text is declared as an advert. */
  sponsored?: boolean;
}

/** The content rules alone. Nothing leaves the machine. */
export function reviewText(
  text: string | { title?: string; body: string },
  options?: ReviewOptions,
): Promise<Review>;

export interface QrCode {
  /** Of several codes, the login code. */
  qr_text: string;
  destination: 'login' | 'platform' | 'elsewhere';
  other_codes: string[];
}

/** Takes a picture's bytes, or the path of any file that `qr show` takes. */
export function decodeQr(picture: string | Uint8Array): Promise<QrCode>;

export interface Cookie {
  name: string;
  value: string;
  domain: string;
  path: string;
  httpOnly: boolean;
  secure: boolean;
  sameSite?: 'Lax' | 'Strict' | 'None';
  /** ISO time. A session cookie has none. */
  expires?: string;
}

export interface CookieList {
  generated_at: string;
  format: 'cookie_list_v1';
  cookies: Cookie[];
}

/** Takes the text of a cookie export, or its parsed JSON. It reads and writes no file. */
export function normalizeCookies(exported: string | object): CookieList;

/** Null stands for a figure that the site has not worked out yet. */
export type Figure = number | null;

export interface NoteRow {
  title: string;
  /** ISO time with +08:00. */
  published_at: string;
  kind: 'image' | 'video' | 'article' | 'other' | null;
  impressions: Figure;
  views: Figure;
  /** A fraction. */
  cover_click_rate: Figure;
  likes: Figure;
  comments: Figure;
  saves: Figure;
  new_followers: Figure;
  shares: Figure;
  avg_watch_seconds: Figure;
  danmaku: Figure;
}

/** docs/analytics.md lists the keys. */
export type Figures = Partial<Record<string, Figure>>;

export type ExportTable =
  | { kind: 'notes'; rows: NoteRow[]; warnings: string[] }
  | {
      kind: 'trend';
      rows: { date: string; [key: string]: string | Figure | undefined }[];
      totals: Figures;
      changes: Figures;
      warnings: string[];
    };

/** Reads a note list or a trend workbook, as XLSX or CSV. */
export function readExport(path: string, options?: LangOption): Promise<ExportTable>;
