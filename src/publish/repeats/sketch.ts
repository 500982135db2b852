// A MinHash of a text, small enough for the ledger. It finds the few earlier notes worth reading.
// Stored sketches are compared with new ones, so nothing here may change within a ledger version.
import { pairsOf, tokensOf } from './wording.ts';

const SLOTS = 64;
const SIGNS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** FNV-1a */
function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  }
  return hash;
}

/** MurmurHash3's finaliser, which gives each slot its own order of the same hashes. */
function scramble(hash: number, slot: number): number {
  let mixed = hash + Math.imul(slot + 1, 0x9e3779b9);
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return (mixed ^ (mixed >>> 16)) >>> 0;
}

/** One base64 character a slot: the low six bits of its least hash. */
export function sketchOf(text: string): string {
  const hashes = [...new Set(pairsOf(tokensOf(text)))].map(hashText);
  let sketch = '';
  for (let slot = 0; slot < SLOTS; slot++) {
    let least = 0xffffffff;
    for (const hash of hashes) least = Math.min(least, scramble(hash, slot));
    sketch += SIGNS.charAt(least % SIGNS.length);
  }
  return sketch;
}

/** An estimate, from 0 to 1, of the share of neighbouring pairs that two texts have in common. */
export function likeness(first: string, second: string): number {
  let equalSlots = 0;
  for (let slot = 0; slot < SLOTS; slot++) {
    if (first.charCodeAt(slot) === second.charCodeAt(slot)) equalSlots += 1;
  }
  return equalSlots / SLOTS;
}
