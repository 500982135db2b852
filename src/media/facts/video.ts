import type { Input, InputVideoTrack } from 'mediabunny';
import type { VideoFormat } from '../format.ts';
import { type UncheckedFacts, unreadable, type UnreadableFacts, type VideoFacts } from './facts.ts';
import { endsTooSoon } from './video-end.ts';

type Findings = Omit<VideoFacts, 'bytes' | 'sha256'> | UnreadableFacts | UncheckedFacts;

const TAKEN_BUT_OPAQUE: VideoFormat[] = ['flv', 'rm', 'mpeg'];
const NOT_TAKEN: VideoFormat[] = ['avi', 'wmv'];
const POSITION_TAG = /^©xyz$|^loci$|location(\.ISO6709|-\w+)?$/i;

/** Allows for rounding, and for sound that outlasts the last frame. */
const SLACK_SECONDS = 0.5;

/** A file cut short still states its full length, and a stalled download ends in zeros. */
async function isCutShort(input: Input, video: InputVideoTrack, seconds: number): Promise<boolean> {
  const { EncodedPacketSink } = await import('mediabunny');
  const lastFrame = await new EncodedPacketSink(video).getPacket(Infinity);
  const stated = await input.getDurationFromMetadata();
  return !lastFrame?.data.some(Boolean) || (stated ?? 0) - seconds > SLACK_SECONDS;
}

async function readIndex(input: Input, format: VideoFormat): Promise<Findings> {
  const track = await input.getPrimaryVideoTrack();
  if (!track) {
    // The library lists no track for a codec that it does not know in a transport stream.
    if (format === 'ts') return { kind: 'unchecked', problem: 'opaque_video', format };
    const hasSound = (await input.getAudioTracks()).length > 0;
    return unreadable(hasSound ? 'no_video_track' : 'damaged', format);
  }
  const seconds = await input.computeDuration();
  if (seconds <= 0 || (await isCutShort(input, track, seconds))) {
    return unreadable('damaged', format);
  }
  const { raw = {} } = await input.getMetadataTags();
  const start = Math.max(0, await input.getFirstTimestamp());
  return {
    kind: 'video',
    format,
    width: await track.getDisplayWidth(),
    height: await track.getDisplayHeight(),
    seconds: Math.round((seconds - start) * 1000) / 1000,
    hasGps: Object.keys(raw).some((tag) => POSITION_TAG.test(tag)),
  };
}

/** Reads the index and the last frame, a few hundred kilobytes of however large a file. */
export async function inspectVideo(path: string, format: VideoFormat): Promise<Findings> {
  if (NOT_TAKEN.includes(format)) return unreadable('unsupported_format', format);
  if (TAKEN_BUT_OPAQUE.includes(format)) {
    return { kind: 'unchecked', problem: 'opaque_video', format };
  }
  const { FilePathSource, Input, Logging, LogLevel, ...known } = await import('mediabunny');
  // It would print a warning for each codec that it cannot decode, and we decode none.
  Logging.level = LogLevel.Silent;
  const formats = [known.MP4, known.QTFF, known.MATROSKA, known.WEBM, known.MPEG_TS];
  const input = new Input({ source: new FilePathSource(path), formats });
  try {
    return endsTooSoon(path, format)
      ? unreadable('damaged', format)
      : await readIndex(input, format);
  } catch {
    return unreadable('damaged', format);
  } finally {
    input.dispose();
  }
}
