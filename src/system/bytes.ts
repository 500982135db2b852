export const KB = 1024;
export const MB = 1024 * KB;
export const GB = 1024 * MB;

export function formatBytes(bytes: number): string {
  const inUnits = (unit: number) => Number((bytes / unit).toFixed(1));
  if (bytes >= GB) return `${inUnits(GB)} GB`;
  if (bytes >= MB) return `${inUnits(MB)} MB`;
  return bytes >= KB ? `${inUnits(KB)} KB` : `${bytes} B`;
}
