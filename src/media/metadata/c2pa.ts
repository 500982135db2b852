// Reads what a C2PA manifest claims. Its signature is not verified.
export interface C2paClaim {
  generator?: string;
  /** The IPTC addresses of every kind of source that it names. */
  sourceTypes: string[];
}

const SOURCE_TYPE = /https?:\/\/(cv\.iptc\.org\/newscodes|c2pa\.org)\/digitalsourcetype\//g;
const GENERATOR = /claim_generator(_info.{1,200}?dname|(?!_))/s;

const SHORT_TEXT = 0x60;
const ONE_BYTE_LENGTH = 0x78;

/** A manifest is CBOR, where a text stands right after its length. */
function textAt(manifest: Buffer, at: number): string | undefined {
  const head = manifest[at] ?? 0;
  if (head < SHORT_TEXT || head > ONE_BYTE_LENGTH) return undefined;
  const [start, length] =
    head === ONE_BYTE_LENGTH ? [at + 2, manifest[at + 1] ?? 0] : [at + 1, head - SHORT_TEXT];
  return manifest.toString('utf8', start, start + length);
}

export function claimOf(manifest: Buffer): C2paClaim {
  const raw = manifest.toString('latin1');
  const key = GENERATOR.exec(raw);
  const sourceTypes = [...raw.matchAll(SOURCE_TYPE)].flatMap(({ index }) => {
    const isCbor = manifest[index - 2] === ONE_BYTE_LENGTH;
    const text = isCbor ? textAt(manifest, index - 2) : raw.slice(index, index + 200);
    return /^[\w:/.]+/.exec(text ?? '') ?? [];
  });
  return {
    generator: key ? textAt(manifest, key.index + key[0].length) : undefined,
    sourceTypes: [...new Set(sourceTypes)],
  };
}
