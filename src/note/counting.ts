// Lengths as the site's own counters show them.

/** Characters as a person counts them, which is how every minimum in a policy is meant. */
export function characterCount(text: string): number {
  return [...text].length;
}

/** The site takes two ASCII characters for one, so an emoji (two UTF-16 units) counts two. */
export function titleLength(title: string): number {
  let halves = 0;
  for (let index = 0; index < title.length; index++) {
    const character = title.charAt(index);
    halves += character <= '\u007F' && character !== '^' ? 1 : 2;
  }
  return Math.ceil(halves / 2);
}

/** Topics count toward the body's limit. They stand on a line of their own, each as `#name `. */
export function bodyLength(body: string, topics: readonly string[] = []): number {
  const topicLine = topics.map((name) => `#${name} `).join('');
  return (topicLine ? `${body}\n${topicLine}` : body).length;
}
