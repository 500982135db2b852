import type { Position } from '../system/position.ts';

export const MODES = ['normal', 'hot', 'personal'] as const;
export type Mode = (typeof MODES)[number];
export type Visibility = 'public' | 'private' | 'friends';

export interface MediaFile {
  /** As the creator wrote it. */
  given: string;
  /** Absolute: looked up from the working folder, then beside the note. It may not exist. */
  path: string;
}

export interface Source {
  name: string;
  url: string;
  date: string;
  evidenceSnippet: string;
  keyFacts: string[];
}

/** A note as every gate sees it, whether it came as JSON or Markdown. Missing text is ''. */
export interface Note {
  /** Absolute path of the file that it was read from, if any. */
  file?: string;
  mode?: Mode;
  topic: string;
  source: Source;
  title: string;
  /** The plain text that the site will show, with `\n` for every line break. */
  body: string;
  /** The payload wrote some line breaks as a literal backslash-n. */
  hadEscapedLineBreaks?: boolean;
  /** Names without `#`. */
  tags: string[];
  realTopics: string[];
  media: MediaFile[];
  cover?: MediaFile;
  aiGenerated?: boolean;
  sponsored?: boolean;
  original?: boolean;
  visibility: Visibility;
  scheduleAt?: string;
  collection?: string;
  location?: string;
  /** Keys of the payload's owner, such as `post.author`, which nothing here reads. */
  ignoredKeys?: string[];
  /** Where an offset in a field (`post.body`, `post.tags[1]`) stands in the file. */
  locate?(field: string, offset: number): Position | undefined;
}
