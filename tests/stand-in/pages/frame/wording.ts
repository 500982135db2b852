import { hasFault } from './settings.ts';

const NEW_WORDING = {
  上传图文: '发图文',
  上传视频: '发视频',
  填写标题会有更多赞哦: '给笔记起个名字',
  发布: '确认发表',
  定时发布: '预约发表',
  暂存离开: '存草稿',
  导出数据: '下载报表',
};

/** The text as the `new-button-text` redesign would have it. */
export const worded = (text) => (hasFault('new-button-text') && NEW_WORDING[text]) || text;
