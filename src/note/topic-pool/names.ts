/** A topic's bare name, from `旅行`, `#旅行` or `#旅行[话题]#`, which is how the site copies one. */
export function topicName(written: string): string {
  return written
    .trim()
    .replace(/^[#＃\s]+/, '')
    .replace(/(?:\[话题\])?[#＃]?$/, '')
    .trim();
}

/** Equal for two spellings of one topic: the site ignores letter case. */
export function topicKey(written: string): string {
  return topicName(written).toLowerCase();
}
