import type Sharp from 'sharp';

export type SharpFactory = typeof Sharp;

/** sharp holds native code, so a freshly unzipped skill lacks it. That gives undefined. */
export async function loadSharp(): Promise<SharpFactory | undefined> {
  try {
    const { default: sharp } = await import('sharp');
    // Each picture is decoded once, so libvips' cache would only hold memory.
    sharp.cache(false);
    return sharp;
  } catch {
    return undefined;
  }
}
