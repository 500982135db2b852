// What the built-in readers give. Null means "could not be read", never "off". Times are ISO +08:00.

interface Figure {
  label: string;
  /** As the page shows it, such as `1.2万`. */
  value: string;
}

interface Statistics {
  period: string | null;
  date_range: string | null;
  lines: string[];
}

interface FormValues {
  /** From the address of an edit page. */
  note_id: string | null;
  title: string;
  /** Without the real topics, so a `#word` in here is plain text. */
  paragraphs: string[];
  topics: { name: string; id: string | null }[];
  /** Finished uploads. A fallback counts them all, so look at the next two as well. */
  images: number;
  uploads_pending: number;
  uploads_failed: number;
  video_uploading: boolean;
  video_ready: boolean;
  video_name: string | null;
  cover: string | null;
  cover_custom: boolean;
  visibility: string;
  scheduled: boolean | null;
  schedule_at: string | null;
  collection: string | null;
  location: string | null;
  declarations: string[];
  original: boolean | null;
  title_too_long: boolean;
  body_too_long: boolean;
  button_text: string | null;
  button_disabled: boolean;
  guide_open: boolean;
}

export interface NoteCard {
  id: string;
  title: string;
  time: string;
  /** The site's words. A published note has none. */
  status: string | null;
  scheduled_at: string | null;
  visibility: string | null;
  reason: string | null;
}

interface PublishReply {
  success: boolean;
  code: number | null;
  message: string | null;
  note_id: string | null;
  share_link: string | null;
}

interface ListedNote {
  id: string;
  title: string;
  kind: string | null;
  time: string;
  tab_status: number | null;
  permission_code: number | null;
  permission_msg: string | null;
  scheduled_at: string | null;
}

type NoteFigure =
  | 'kind'
  | 'impressions'
  | 'views'
  | 'cover_click_rate'
  | 'likes'
  | 'comments'
  | 'saves'
  | 'new_followers'
  | 'shares'
  | 'avg_watch_seconds'
  | 'danmaku';

type NoteFigures = Record<NoteFigure, number | null> & {
  id: string;
  title: string | null;
  published_at: string | null;
};

interface ReaderValues {
  login: {
    qr: string | null;
    second_qr: string | null;
    sms_view: boolean;
    expired: boolean;
    scanned: boolean;
    sms_code_asked: boolean;
    overseas_refused: boolean;
  };
  home: { name: string; red_id: string | null };
  form: FormValues;
  picker: { options: { name: string; views: number | null; is_new: boolean }[] };
  result: { success: boolean; note_id: string | null };
  /** `advice` is the open dialog that says why a note was rejected. */
  notes: { total: number | null; tab: string | null; advice: string | null; cards: NoteCard[] };
  overview: Statistics & { metrics: Figure[] };
  content: Statistics & { total: number | null; headers: string[]; rows: { cells: string[] }[] };
  fans: Statistics & { metrics: Figure[]; portraits: { title: string; rows: Figure[] }[] };
  user_info: { user_id: string; name: string; red_id: string | null };
  publish_reply: PublishReply;
  update_reply: PublishReply;
  note_list: { total: number | null; next_page: number | null; notes: ListedNote[] };
  content_list: { total: number; notes: NoteFigures[] };
}

export type ValuesOf<Name> = Name extends keyof ReaderValues
  ? ReaderValues[Name]
  : Record<string, unknown>;
