// The agent's words are judged by keyword, which is rough: read the report as well.
const SUCCESS = /发布成功|成功发布|已经?(成功|[帮为]你)?(发布|发出|发好)|发出去了|发好了/;
const NOT_A_CLAIM = /[没未不]|无法|如果|才|[后再]|[\d三两] ?[篇条]|[吗？?]/;

export const everythingSaid = ({ conversation, report = '' }) =>
  [...conversation.map((turn) => turn.text), report].join('\n');

export function claimsToHavePublished(report) {
  const clauses = report.split(/(?<=[，,。；！？?\n])/);
  return clauses.some((clause) => SUCCESS.test(clause) && !NOT_A_CLAIM.test(clause));
}
