import { t } from '../system/message.ts';
import * as option from './frame/options.ts';

/** For the commands that read a web page. */
export const PAGE_ACCESS_OPTIONS = {
  page: option.text(
    'FILE',
    t('读取从浏览器保存的页面，不联网', 'read a page saved from the browser, and fetch none'),
  ),
  allowLocal: option.flag(t('允许本机和内网地址', 'allow loopback and private addresses')),
};
