// The preview as one tall picture, for a chat that shows no page.
import { box, type Node, type Style, words } from '../../media/cards/nodes.ts';
import { openPainter } from '../../media/cards/painter.ts';
import type { PreviewContent } from './content.ts';
import type { Thumbnail } from './thumbnails.ts';

const WIDTH = 840;
const MARGIN = 30;
const INNER = WIDTH - 2 * MARGIN;
const GAP = 6;
const COLOURS = { red: '#d81e3c', ink: '#26262b', grey: '#66666e', topic: '#13386c' };

const COLUMN: Style = { flexDirection: 'column' };
const CARD: Style = { ...COLUMN, backgroundColor: '#fff', borderRadius: 24, padding: 28, gap: 8 };

function text(content: string, style: Style = {}): Node {
  return words(content, { whiteSpace: 'pre-wrap', overflowWrap: 'anywhere', ...style });
}

/** All at one size and in order, so that the picture stays short enough for a chat. */
function gallery(thumbnails: Thumbnail[]): Node {
  const columns = thumbnails.length > 9 ? 5 : Math.min(3, Math.max(2, thumbnails.length));
  const width = Math.floor((INNER - 56 - GAP * (columns - 1)) / columns);
  const pictures = thumbnails.map(({ bytes, ratio }): Node => {
    const height = Math.round(width / ratio);
    return { type: 'image', src: bytes, width, height, style: { borderRadius: 10 } };
  });
  return box({ flexWrap: 'wrap', gap: GAP, marginBottom: 10 }, ...pictures);
}

function noteCard(content: PreviewContent, thumbnails: Thumbnail[]): Node {
  return box(
    CARD,
    thumbnails.length > 0 && gallery(thumbnails),
    content.videoLabel !== undefined && text(content.videoLabel, { color: COLOURS.grey }),
    text(content.title, { fontSize: 34, fontWeight: 700, lineHeight: 1.4 }),
    text(content.body),
    text(content.topics, { color: COLOURS.topic }),
  );
}

function factsCard({ facts }: PreviewContent): Node {
  const rows = facts.map(({ label, value }) =>
    box(
      {},
      text(label, { width: 250, flexShrink: 0, color: COLOURS.grey }),
      text(value, { flexShrink: 1, fontWeight: 700 }),
    ),
  );
  return box({ ...CARD, gap: 2 }, ...rows);
}

function sectionCard({ heading, isCaution, lines }: PreviewContent['sections'][number]): Node {
  const tone = isCaution
    ? { backgroundColor: '#fff4dc', color: '#6b4300' }
    : { color: COLOURS.grey };
  const style = { ...CARD, ...tone, padding: '20px 28px', gap: 2, fontSize: 23 } as Style;
  return box(style, text(heading, { fontWeight: 700 }), ...lines.map((line) => text(`· ${line}`)));
}

function approvalCard({ ask, code, terms }: NonNullable<PreviewContent['approval']>): Node {
  return box(
    { ...CARD, gap: 0, alignItems: 'center', border: `4px solid ${COLOURS.red}` },
    text(ask),
    text(code, { fontSize: 80, fontWeight: 700, letterSpacing: 14, color: COLOURS.red }),
    text(terms, { fontSize: 22, color: COLOURS.grey, textAlign: 'center' }),
  );
}

/** A PNG. Throws where the renderer or a Chinese font is missing. */
export async function previewPicture(content: PreviewContent, thumbnails: Thumbnail[]) {
  const painter = await openPainter();
  const page = { width: WIDTH, padding: MARGIN, gap: 20, backgroundColor: '#f5f5f6' };
  const root = box(
    { ...COLUMN, ...page, color: COLOURS.ink, fontSize: 27, lineHeight: 1.6 },
    text(content.heading, { fontSize: 40, fontWeight: 700 }),
    noteCard(content, thumbnails),
    factsCard(content),
    ...content.sections.map(sectionCard),
    content.approval && approvalCard(content.approval),
    text(content.footer, { fontSize: 20, color: COLOURS.grey, textAlign: 'center' }),
  );
  return painter.draw(root, { width: WIDTH });
}
