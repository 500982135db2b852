// The preview as one page with no script, on which every word of the note is only ever text.
import { readFileSync } from 'node:fs';
import { escapeHtml } from '../../system/html.ts';
import type { Lang } from '../../system/message.ts';
import { skillPath } from '../../system/paths.ts';
import type { PreviewContent } from './content.ts';

const POLICY = "default-src 'none'; img-src data: file: 'self'; style-src 'unsafe-inline'";

export interface PageParts {
  lang: Lang;
  /** The address of each picture, in order. */
  pictures: string[];
  /** Stands where the code would, for a note posted by hand. */
  checklist?: string[];
}

function element(tag: string, className: string, text: string): string {
  return text === '' ? '' : `<${tag} class="${className}">${escapeHtml(text)}</${tag}>`;
}

function gallery({ videoLabel }: PreviewContent, pictures: string[]): string {
  const figure = (address: string, index: number) => {
    const place = `${index + 1}/${pictures.length}`;
    return `<figure><img src="${escapeHtml(address)}" alt="${place}">${element('figcaption', 'place', videoLabel ?? place)}</figure>`;
  };
  if (pictures.length === 0) return element('div', 'no-picture', videoLabel ?? '');
  const layout = pictures.length > 1 ? 'gallery many' : 'gallery';
  return `<div class="${layout}">${pictures.map(figure).join('')}</div>`;
}

function noteCard(content: PreviewContent, pictures: string[]): string {
  const [initial = ''] = content.author;
  return `<article>
<header>${element('span', 'avatar', initial)}${element('span', 'author', content.author)}</header>
${gallery(content, pictures)}
${element('h2', 'title', content.title)}
${element('p', 'body', content.body)}
${element('p', 'topics', content.topics)}
</article>`;
}

function list(tag: 'ul' | 'ol', lines: string[]): string {
  return `<${tag}>${lines.map((line) => `<li>${escapeHtml(line)}</li>`).join('')}</${tag}>`;
}

function sidePanel({ facts, sections, approval }: PreviewContent, checklist?: string[]): string {
  const rows = facts.map(
    ({ label, value }) => element('dt', 'label', label) + element('dd', 'value', value),
  );
  const remarks = sections.map(
    ({ heading, isCaution, lines }) =>
      `<section class="${isCaution ? 'caution' : 'remark'}">${element('h3', 'heading', heading)}${list('ul', lines)}</section>`,
  );
  const code =
    approval &&
    `<section class="approval">${element('p', 'ask', approval.ask)}<strong id="approval-code">${approval.code}</strong>${element('p', 'terms', approval.terms)}</section>`;
  const steps = checklist && `<section class="checklist">${list('ol', checklist)}</section>`;
  return `<aside>${steps ?? ''}<section><dl>${rows.join('')}</dl></section>${remarks.join('')}${code ?? ''}</aside>`;
}

export function previewPage(content: PreviewContent, { lang, pictures, checklist }: PageParts) {
  return `<!doctype html>
<html lang="${lang === 'zh' ? 'zh-CN' : 'en'}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(content.title)}</title>
<style>${readFileSync(skillPath('templates', 'preview.css'), 'utf8')}</style>
</head>
<body>
${element('h1', 'heading', content.heading)}
<main>
${noteCard(content, pictures)}
${sidePanel(content, checklist)}
</main>
${element('footer', 'footer', content.footer)}
</body>
</html>
`;
}
