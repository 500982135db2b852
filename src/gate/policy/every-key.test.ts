// Each key of a policy, changed alone, changes a result.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { makeVideo } from '../../../tests/support/media.ts';
import { newsPayload, writeNote } from '../../../tests/support/notes.ts';
import { NEEDS_SHARED, sharedPath } from '../../../tests/support/shared-data.ts';
import { workspace } from '../../../tests/support/workspace.ts';
import { isRecord } from '../../system/json.ts';
import { skillPath } from '../../system/paths.ts';
import { beijingMinute, DAY } from '../../system/time.ts';
import { verifyPayload } from '../form/verify-payload.ts';
import { reviewPayload } from '../review/review-payload.ts';

const space = workspace();
process.env.XHS_HOME = space.env.XHS_HOME;
process.env.XHS_EXTRAS_DIR = space.path('no-extras');
process.env.XHS_DATA_DIR = space.path('data');
const now = Date.now() + DAY;
const { body } = newsPayload().post;

const ODD_LINK = { body: `${body}见 seats.zzq` };
const VIDEO = { media: [space.write('clip.mp4', await makeVideo())] };
const SCHEDULED = { schedule_at: beijingMinute(now + 2 * DAY) };

/** key: [a value, the check that it fails, what the note needs for that]. */
const VERIFY = {
  'topic.min_len': [50, 'has_topic'],
  'post.title_min_len': [15, 'title_ok'],
  'post.title_max_len': [9, 'title_ok'],
  'post.body_min_len': [500, 'body_ok'],
  'post.body_max_len': [90, 'body_ok'],
  'tags.min_count': [4, 'tags_ok'],
  'tags.max_count': [2, 'tags_ok'],
  'tags.placeholder_patterns': [['^#自习'], 'tags_not_placeholder'],
  'real_topics.min_count': [4, 'real_topics_ok'],
  'real_topics.max_count': [2, 'real_topics_ok'],
  'real_topics.placeholder_patterns': [['^自习.+'], 'real_topics_not_placeholder'],
  'tag_registry.fresh_within_days': [0, 'tag_registry_meta_ok'],
  'tag_registry.required_platform': ['rednote', 'tag_registry_meta_ok'],
  'tag_registry.min_tags': [50, 'tag_registry_meta_ok'],
  'source.evidence_snippet_min_len': [100, 'source_evidence_snippet_ok'],
  'source.evidence_snippet_max_len': [20, 'source_evidence_snippet_ok'],
  'source.key_facts_min_count': [3, 'source_key_facts_ok'],
  'source.key_facts_max_count': [1, 'source_key_facts_ok'],
  'source.key_fact_min_len': [20, 'source_key_facts_ok'],
  'source.key_fact_max_len': [10, 'source_key_facts_ok'],
  'media.min_count': [2, 'media_ok'],
  'media.max_images': [0, 'media_ok'],
  'media.max_image_mb': [0.001, 'media_ok'],
  'media.max_video_gb': [0.000001, 'media_ok', VIDEO],
  'media.max_video_minutes': [0.01, 'media_ok', VIDEO],
  'media.screenshot_keywords': [['PICTURE'], 'media_ok'],
  'media.ratio_target': [1, 'media_dim_ok'],
  'schedule.min_hours_ahead': [72, 'schedule_ok', SCHEDULED],
  'schedule.max_days_ahead': [1, 'schedule_ok', SCHEDULED],
  'anti_ai.template_phrases': [['记得'], 'anti_ai_template_phrase'],
  'anti_ai.personal_voice_keywords': [['笔者'], 'anti_ai_personal_voice'],
  'anti_ai.strict_min_digit_count': [
    9,
    'anti_ai_concrete_signals',
    { body: body.replace('2小时', '很久') },
  ],
  'anti_ai.strict_min_signal_count': [5, 'anti_ai_concrete_signals'],
  'link_detection.blocked_tlds': [['zzq'], 'no_links_in_content', ODD_LINK],
};

/** key: [a value, the finding that it brings, what the note needs for that]. */
const REVIEW = {
  'text.min_body_len': [500, 'body_too_short'],
  'text.blocked_link_tlds': [['zzq'], 'link_or_source_url_violation', ODD_LINK],
  'text.hard_block_phrases': [['热水'], 'hard_block_phrases'],
  'text.high_risk_patterns': [['\\d+小时'], 'high_risk_pattern'],
  'text.medium_risk_keywords': [['热水'], 'medium_risk_keywords'],
  'source.min_evidence_snippet_len': [100, 'source_traceability_weak'],
  'source.min_key_facts_count': [3, 'source_traceability_weak'],
  'pictures.require_ocr': [true, 'picture_text_unread'],
};

function policyWith(settings) {
  const policy = {};
  for (const [key, value] of Object.entries(settings)) {
    const [last, ...groups] = key.split('.').reverse();
    groups.reduceRight((group, name) => (group[name] ??= {}), policy)[last] = value;
  }
  return space.write('policy.json', policy);
}

const gate = (run) => async (settings, post, options) => {
  const path = await writeNote(space, newsPayload({ post }));
  return run(path, { now, aiProvider: 'none', policyFile: policyWith(settings), ...options });
};
const [verify, review] = [gate(verifyPayload), gate(reviewPayload)];

test('each limit of the form policy fails its check', async () => {
  for (const [key, [value, check, post]] of Object.entries(VERIFY)) {
    assert.deepEqual((await verify({}, post)).missing, [], key);
    assert.ok((await verify({ [key]: value }, post)).missing.includes(check), key);
  }
});

test('the other keys of the form policy take effect', async () => {
  const valueOf = async (settings, check) => (await verify(settings)).checks[check].value;
  const sizes = {
    'media.preferred_sizes': [{ width: 600, height: 800 }],
    'media.max_detail_items': 0,
  };
  const { preferred_size_matched, details } = await valueOf(sizes, 'media_dim_ok');
  assert.deepEqual([preferred_size_matched, details], [1, []]);
  assert.ok((await verify({ 'media.ratio_target': 1, 'media.ratio_tolerance': 0.3 })).ok);
  assert.ok(
    (await valueOf({ 'anti_ai.week_keywords': ['下班后'] }, 'anti_ai_concrete_signals'))
      .has_week_mention,
  );
  const hot = (isWanted) =>
    verify({ 'hot_mode.source_date_must_be_today': isWanted }, {}, { mode: 'hot', now: now + DAY });
  assert.deepEqual([(await hot(true)).ok, (await hot(false)).ok], [false, true]);
});

test('each list and limit of the review policy brings its finding', async () => {
  for (const [key, [value, id, post]] of Object.entries(REVIEW)) {
    assert.equal((await review({}, post)).evidence.total, 0, key);
    assert.deepEqual(
      (await review({ [key]: value }, post)).evidence.items.map((item) => item.id),
      [id],
      key,
    );
  }
});

test('weights and thresholds decide, and max_hits only shortens the list', async () => {
  const verdict = async (settings) => {
    const { decision, risk_score, layers } = await review({
      'text.medium_risk_keywords': ['热水', '台灯'],
      ...settings,
    });
    return `${decision} ${risk_score} ${layers.rule_layer.hits.length}`;
  };
  assert.equal(await verdict({}), 'pass 20 2');
  assert.equal(await verdict({ 'decision.severity_score.medium': 30 }), 'review 30 2');
  assert.equal(
    await verdict({ 'decision.pass_max_risk_score': 19, 'decision.max_hits': 1 }),
    'review 20 1',
  );
  assert.equal(await verdict({ 'decision.block_min_risk_score': 20 }), 'block 20 2');
});

test('the queue entry follows the policy', async () => {
  const entry = async (queue, list = 'text.high_risk_patterns') =>
    (await review({ [list]: ['热水'], 'decision.review_queue': queue })).review_queue;
  const { queue_name, owner, sla_minutes, priority } = await entry({
    name: 'q',
    owner: 'o',
    sla_minutes: 5,
    default_priority: 'P7',
  });
  assert.deepEqual([queue_name, owner, sla_minutes, priority], ['q', 'o', 5, 'P7']);
  assert.equal((await entry({ review_priority: 'P8' })).priority, 'P8');
  assert.equal((await entry({ block_priority: 'P0' }, 'text.hard_block_phrases')).priority, 'P0');
  assert.equal(await entry({ enabled: false }), null);
});

function keysIn(file) {
  const under = (group, prefix) =>
    Object.entries(group).flatMap(([key, value]) =>
      isRecord(value) ? under(value, `${prefix}${key}.`) : prefix + key,
    );
  return under(JSON.parse(readFileSync(file, 'utf8')), '');
}

const POLICY_FILES = ['verify_publish_policy.json', 'review_policy.json'];

test('the documentation names every key', () => {
  const page = readFileSync(skillPath('docs', 'configuration.md'), 'utf8');
  for (const key of POLICY_FILES.flatMap((file) => keysIn(skillPath('config', file)))) {
    assert.ok(page.includes(`\`${key}\``), key);
  }
});

test('every key of 1.0.1 is one of ours', NEEDS_SHARED, () => {
  for (const file of POLICY_FILES) {
    const ours = keysIn(skillPath('config', file));
    assert.deepEqual(
      keysIn(sharedPath('compat', file)).filter((key) => !ours.includes(key)),
      [],
    );
  }
});
