// Figures, dates and amounts, in text that has been through NFKC.
const UNIT =
  '%|折|倍|元|块|美元|人民币|[千万亿]|公里|米|公斤|斤|克|毫升|度|秒|分钟|小时|天|周|个月|年|岁|人|次|条|家|款';

export const DATE = /\d{4}[-/.年]\d{1,2}[-/.月]\d|\d月\d{1,2}[日号]/;
export const AMOUNT = new RegExp(`\\d ?(?:${UNIT})|[¥$€£] ?\\d`);

/** 两周, 三十块, 七成, 百分之五. Not 一, which mostly stands for "a", and not 十分 or 千万别. */
export const FIGURE_IN_WORDS = new RegExp(`[两二三四五六七八九十半](?:${UNIT}|[十百成])|百分之`);
