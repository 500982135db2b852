import { actionBatch, ACTIONS } from '../../site/action.ts';
import { parseAction } from '../../site/action-input.ts';
import { keepingFailure } from '../../site/last-failure.ts';
import { siteMap } from '../../site/overrides.ts';
import { latestReading, noReadingError } from '../../site/reading.ts';
import { requestBatch } from '../../site/reply.ts';
import { type Batch, findBatch, pageScript, WAIT } from '../../site/script.ts';
import { pageUrl } from '../../site/url.ts';
import { KB } from '../../system/bytes.ts';
import { siteErrors } from '../../system/errors/site.ts';
import { t } from '../../system/message.ts';
import { readText } from '../../system/read-file.ts';
import { asciiJson } from '../../system/shell.ts';
import { beijingIso } from '../../system/time.ts';
import { defineCommand } from '../frame/command.ts';
import * as option from '../frame/options.ts';
import { readingLines } from '../views/reading.ts';

const READER = { name: '<READER>', help: t('站点地图里的读取器', 'a reader of the site map') };
const wait = option.integer(t('最多等待的秒数', 'how many seconds to wait at most'), {
  max: WAIT.longest,
});
const trial = option.text(
  'FILE',
  t('试用一份尚未保存的覆盖', 'try an override that is not stored yet'),
);

async function mapWith(trialPath: string | undefined) {
  if (trialPath === undefined) return siteMap();
  const { readProposal } = await import('../../site/proposal.ts');
  return siteMap(readProposal(trialPath));
}

/** A batch is JSON already, so `--json` changes nothing. */
const printBatch = (batch: Batch) => ({ lines: [asciiJson(batch)] });

const script = defineCommand({
  name: 'page script',
  summary: t(
    '输出只读脚本，交给浏览器的 eval --stdin',
    "print a read-only script for the driver's eval --stdin",
  ),
  args: [READER],
  options: {
    until: option.repeated(
      option.text(
        'CONDITION',
        t(
          '等到“字段”有值或“字段=值”；逗号表示任一，重复表示全部',
          'wait for "field" or "field=value"; a comma means either, repeating means all',
        ),
      ),
    ),
    wait,
    outline: option.flag(
      t('附上页面元素的概要，供修复用', 'add an outline of the page, for a repair'),
    ),
    try: trial,
  },
  async run({ args: [reader = ''], options }) {
    const map = await mapWith(options.try);
    const text = pageScript(map, reader, { ...options, waitSeconds: options.wait });
    return { json: { ok: true, reader, script: text }, lines: [text] };
  },
});

const read = defineCommand({
  name: 'page read',
  summary: t('核对一份读数并显示其内容', 'judge a reading and show its values'),
  args: [READER, { name: '[FILE]', help: t('默认读标准输入', 'default: standard input') }],
  async run({ args: [reader = '', path = '-'], now }) {
    const reading = await keepingFailure(path, (output) => {
      const judged = latestReading(output, path, { reader, now });
      if (judged.timedOut) throw siteErrors.STILL_WAITING();
      return judged;
    });
    const { takenAt, timedOut, stop, ...shown } = reading;
    return {
      json: { ok: true, ...shown, taken_at: beijingIso(takenAt) },
      lines: readingLines(reading),
    };
  },
});

const find = defineCommand({
  name: 'page find',
  summary: t(
    '输出查找元素的只读命令，交给浏览器的 batch --json',
    "print read-only commands that find an element, for the driver's batch --json",
  ),
  args: [{ name: '<LOCATOR>', help: t('站点地图里的定位器', 'a locator of the site map') }],
  options: {
    text: option.text('TEXT', t('按完整名称选一行', 'choose a row by its exact name')),
    textFile: option.text('FILE', t('同 --text，名称从文件读取', 'as --text, from a file')),
    optional: option.flag(t('页面上没有就什么也不做', 'do nothing if it is not there')),
    wait,
    try: trial,
  },
  async run({ args: [locator = ''], options }) {
    const text = options.textFile ? readText(options.textFile, KB).trim() : options.text;
    const wanted = { locator, text, optional: options.optional };
    return printBatch(findBatch(await mapWith(options.try), wanted, options.wait));
  },
});

const act = defineCommand({
  name: 'page act',
  summary: t(
    '从标准输入读查找结果，输出一次操作，交给浏览器的 batch --bail',
    "read what was found on standard input, and print one action for the driver's batch --bail",
  ),
  args: [
    { name: '<ACTION>', help: t(ACTIONS.join('、'), ACTIONS.join(', ')) },
    {
      name: '[VALUE...]',
      help: t(
        'fill 的文字、upload 的文件，或 download 的保存路径',
        'the text for fill, the files for upload, or the path for download',
      ),
    },
  ],
  options: {
    valuesFile: option.text(
      'FILE',
      t('从 JSON 列表读取这些值', 'take the values from a JSON list'),
    ),
    then: option.text('FILE', t('找到后接着执行的 batch', 'a batch to run next, if it was found')),
  },
  async run({ args, options, now }) {
    const action = parseAction(args, options);
    const map = siteMap();
    return printBatch(await keepingFailure('-', (found) => actionBatch(found, map, action, now)));
  },
});

const request = defineCommand({
  name: 'page request',
  summary: t(
    '从标准输入读 network requests --json，输出取回应答的 batch',
    'read network requests --json on standard input, and print a batch that fetches the reply',
  ),
  args: [READER],
  options: {
    all: option.flag(t('每一次应答，而不只是最近一次', 'every reply, not only the latest')),
    try: trial,
  },
  async run({ args: [reader = ''], options }) {
    const map = await mapWith(options.try);
    const batch = await keepingFailure('-', (output) => {
      if (output.errors.length > 0) throw noReadingError(output, '-');
      return requestBatch(map, reader, output.exchanges, options.all);
    });
    return printBatch(batch);
  },
});

const url = defineCommand({
  name: 'page url',
  summary: t('输出某个页面的地址', "print a page's address"),
  args: [{ name: '<PAGE>', help: t('站点地图里的页面', 'a page of the site map') }],
  options: {
    id: option.text('ID', t('笔记 ID', "the note's id")),
    video: option.flag(t('视频笔记', 'for a video note')),
    overseas: option.flag(t('使用海外域名', 'on the overseas host')),
  },
  run({ args: [page = ''], options }) {
    const address = pageUrl(page, options);
    return { json: { ok: true, url: address }, lines: [address] };
  },
});

export const commands = [script, read, find, act, request, url];
