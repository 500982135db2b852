import type { ImageFormat, VideoFormat } from '../format.ts';
import type { AiLabel } from '../metadata/ai-labels.ts';

interface SoundFile {
  bytes: number;
  sha256: string;
  /** As displayed, with any rotation applied. */
  width: number;
  height: number;
  hasGps: boolean;
}

/** A picture that decodes to its end. The site may still not take its format. */
export interface ImageFacts extends SoundFile {
  kind: 'image';
  format: ImageFormat;
  animated: boolean;
  /** What its metadata says of an AI origin. */
  aiLabels: AiLabel[];
  /** The text of every QR code in it. */
  qrTexts: string[];
  /** For looksTheSame(). A picture of one flat colour has none. */
  fingerprint?: string;
}

/** A video whose index is whole and whose last frame is there. Its frames are not decoded. */
export interface VideoFacts extends SoundFile {
  kind: 'video';
  format: VideoFormat;
  seconds: number;
}

export type Problem =
  | 'missing'
  | 'not_a_file'
  | 'no_access'
  | 'empty'
  | 'not_media'
  | 'unsupported_format'
  | 'too_large'
  | 'too_many_pixels'
  | 'damaged'
  | 'no_video_track';

/** The file is at fault, and a gate refuses it. */
export interface UnreadableFacts {
  kind: 'unreadable';
  problem: Problem;
  format?: ImageFormat | VideoFormat;
  /** With `too_large`. */
  size?: { bytes: number; limit: number };
}

/** The file may be fine, but we cannot tell. That is "could not check", and never a pass. */
export interface UncheckedFacts {
  kind: 'unchecked';
  problem: 'no_decoder' | 'opaque_video' | 'still_changing';
  format: ImageFormat | VideoFormat;
}

export type MediaFacts = ImageFacts | VideoFacts | UnreadableFacts | UncheckedFacts;

export function unreadable(problem: Problem, format?: UnreadableFacts['format']): UnreadableFacts {
  return { kind: 'unreadable', problem, format };
}
