const START = /data:image\/[\w.+-]+(;[\w=-]+){0,3}?;base64,/i;
const SAFE_ESCAPE = /%(2B|2F|3D|0A|0D)/gi;

/** The picture in the first data URL of a text, even if a terminal has wrapped its lines. */
export function pictureInDataUrl(written: string): Buffer | undefined {
  // JSON may escape its slashes.
  const text = written.replaceAll('\\/', '/');
  const start = START.exec(text);
  if (!start) return undefined;
  const rest = text.slice(start.index + start[0].length).replace(SAFE_ESCAPE, decodeURIComponent);
  const end = rest.search(/[^\w+/\s-]/);
  return Buffer.from(end < 0 ? rest : rest.slice(0, end), 'base64');
}
