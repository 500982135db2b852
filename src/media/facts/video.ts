import type { Input } from 'mediabunny';
import type { VideoFormat } from '../format.ts';
import { type UncheckedFacts, unreadable, type UnreadableFacts, type VideoFacts } from './facts.ts';

type Findings = Omit<VideoFacts, 'bytes' | 'sha256'> | UnreadableFacts | UncheckedFacts;

const TAKEN_BUT_OPAQUE: VideoFormat[] = ['flv', 'rm', 'mpeg'];
const NOT_TAKEN: VideoFormat[] = ['avi', 'wmv'];
const POSITION_TAG = /^©xyz$|^loci$|location(\.ISO6709|-\w+)?$/i;

/** A file cut short still states its full length. Half a second allows for rounding and priming. */
async function isCutShort(input: Input, seconds: number): Promise<boolean> {
  const stated = await input.getDurationFromMetadata();
  return stated !== null && stated - seconds > 0.5;
}

async function readIndex(input: Input, format: VideoFormat): Promise<Findings> {
  const { EncodedPacketSink } = await import('mediabunny');
  const track = await input.getPrimaryVideoTrack();
  if (!track) {
    const hasSound = (await input.getAudioTracks()).length > 0;
    return unreadable(hasSound ? 'no_video_track' : 'damaged', format);
  }
  const seconds = await input.computeDuration();
  const lastFrame = await new EncodedPacketSink(track).getPacket(Infinity);
  if (seconds <= 0 || !lastFrame || (await isCutShort(input, seconds))) {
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
  const { FilePathSource, Input, MATROSKA, MP4, MPEG_TS, QTFF, WEBM } = await import('mediabunny');
  const formats = [MP4, QTFF, MATROSKA, WEBM, MPEG_TS];
  const input = new Input({ source: new FilePathSource(path), formats });
  try {
    return await readIndex(input, format);
  } catch {
    return unreadable('damaged', format);
  } finally {
    input.dispose();
  }
}
