// What the stages are told about the site's pages, free of the site's own words and markup.
import type { Visibility } from '../note/note.ts';

interface PageView {
  /** The nickname in the page's header. */
  account: string | null;
  takenAt: number;
}

export interface Card {
  id: string;
  title: string;
  /** The minute at which it went out, or will. */
  postAt: number;
  isScheduled: boolean;
  status: 'published' | 'in_review' | 'rejected' | 'unclear';
  /** The card's status label and reason, as the site put them. */
  siteSays?: string;
}

export interface ManagerView extends PageView {
  overseas: boolean;
  /** The tab that lists notes of every status is open. */
  isUnfiltered: boolean;
  /** No card is left to load. */
  isComplete: boolean;
  cards: Card[];
}

/** The publish form or the edit page. Null stands for a control that could not be read. */
export interface FormView extends PageView {
  /** Only on the edit page. */
  noteId?: string;
  title: string;
  paragraphs: string[];
  topics: string[];
  /** `images` and `videos` count finished uploads only. */
  uploads: { images: number; videos: number; pending: number; failed: number };
  hasOwnCover: boolean;
  visibility: Visibility | null;
  /** `false` when the switch is off. */
  scheduleAt: number | false | null;
  collection?: string;
  location?: string;
  declaresAi: boolean;
  declaresSponsored: boolean;
  original: boolean | null;
  button: 'ready' | 'disabled' | null;
}

/** What the site said to the press, as far as it could be caught. */
export interface SiteAnswer {
  verdict: 'accepted' | 'refused' | 'restricted' | 'unclear';
  noteId?: string;
  siteSays?: string;
}
