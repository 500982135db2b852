import { t } from '../../system/message.ts';
import { comesAfter } from './engine/context.ts';
import type { Rule } from './engine/rule.ts';

export const link: Rule = {
  // Taxonomies written for 1.0.1 know the rule by this id.
  id: 'link_or_source_url_violation',
  taxonomyId: 'content.diversion.link',
  title: t('站外链接', 'Links'),
  basis: 'Xiaohongshu diversion rules, kind 3: links to other platforms, even in disguise.',
  message: t('笔记里有网址、域名或 IP 地址。', 'The note holds a URL, a domain or an IP address.'),
  fix: t(
    '删掉它。要注明出处，只写来源的名称。',
    'Remove it. To credit a source, give its name alone.',
  ),
  signs: [
    {
      level: 'high',
      cues: ['shape.link'],
      // A mail address is reported as a contact.
      unless: [comesAfter(/[a-z0-9]@$/)],
      isHardBlock: true,
      whateverTheStance: true,
    },
  ],
  examples: {
    fail: ['原文见bit.ly/x1', '官网是example点com', '打开 203.0.113.7 就能用'],
    pass: ['用 ASP.NET 和 Node.js 写的', '先看 readme.md', '16.IO模型', '升级到 2.1.0.3 版本'],
  },
};
