/**
 * The overview's tabs. A metric has its label, the key of its total and of its series in the
 * site's reply, a usual daily figure, and a unit if it is not a count.
 */
export const METRIC_TABS = {
  观看: [
    { label: '曝光', total: 'impl_count', series: 'impl_list', usual: 2400 },
    { label: '观看', total: 'view_count', series: 'view_list', usual: 380 },
    { label: '封面点击率', total: 'cover_click_rate', series: 'click_list', usual: 11, unit: '%' },
    { label: '平均观看时长', total: 'view_time_avg', series: 'avg_list', usual: 18, unit: '秒' },
    { label: '观看总时长', total: 'view_time', series: 'view_time_list', usual: 6800 },
    { label: '视频完播率', total: 'full_view_rate', series: 'full_list', usual: 24, unit: '%' },
  ],
  互动: [
    { label: '点赞', total: 'like_count', series: 'like_list', usual: 26 },
    { label: '评论', total: 'comment_count', series: 'comment_list', usual: 4 },
    { label: '收藏', total: 'collect_count', series: 'collect_list', usual: 12 },
    { label: '分享', total: 'share_count', series: 'share_list', usual: 3 },
  ],
  涨粉: [
    { label: '净涨粉', total: 'net_rise_fans_count', series: 'net_rise_fans_list' },
    { label: '新增关注', total: 'rise_fans_count', series: 'rise_fans_list', usual: 7 },
    { label: '取消关注', total: 'loss_fans_count', series: 'loss_fans_list', usual: 2 },
    { label: '主页访客', total: 'home_view_count', series: 'home_view_list', usual: 44 },
    { label: '主页转粉率', total: 'home_fans_rate', series: 'home_list', usual: 9, unit: '%' },
  ],
  发布: [
    { label: '总发布', total: 'publish_count', series: 'publish_list' },
    { label: '发布视频', total: 'publish_video_count', series: 'publish_video_list' },
    { label: '发布图文', total: 'publish_image_count', series: 'publish_image_list' },
  ],
};
