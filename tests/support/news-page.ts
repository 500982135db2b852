// An invented news page, and a source that it supports.
export const PARAGRAPHS = [
  '青岚市图书馆新馆今天正式开放，首日接待读者12,000人次。新馆位于滨河路，建筑面积4.5万平方米，设有阅览座位三千二百个。',
  '馆方介绍，今年借阅量增长30%，办证人数增长12%。自习室的收费从每天20元降到每天8元，周一不开放。',
  '新馆藏书１８０万册，其中少儿图书占百分之十五。夜间阅览区开放到22:30，读者可以用手机预约座位。',
  '记者在现场看到，不少家长带着孩子排队入馆。馆长表示，明年还将在三个街道设立分馆。',
];

export function newsPage({
  head = '',
  dateline = '2026-03-05 09:12',
  paragraphs = PARAGRAPHS,
} = {}) {
  return `<!doctype html>
<html><head>${head}<title>青岚市图书馆新馆开放_青岚日报</title></head>
<body>
  <nav><a href="/">首页</a> 今天是2026年4月1日</nav>
  <h1>青岚市图书馆新馆开放</h1>
  <div class="info">${dateline} 来源：青岚日报</div>
  <div id="content">${paragraphs.map((text) => `<p>${text}</p>`).join('\n')}</div>
  <aside><p>推荐阅读：青岚市体育馆改造完成，新增看台座位五千个。</p></aside>
  <footer>版权所有</footer>
</body></html>`;
}

export const NEWS_SOURCE = {
  name: '青岚日报',
  url: 'https://news.example/library',
  date: '2026-03-05',
  evidence_snippet: '据青岚日报报道，青岚市图书馆新馆正式开放，首日接待读者1.2万人次。',
  key_facts: ['新馆建筑面积45000平方米', '少儿图书占15%'],
};
