import { DAY, HOUR, MINUTE, beijingMinute, parseTime } from '../../../../../src/system/time.ts';
import { fill, h } from '../../frame/dom.ts';
import { hasFault } from '../../frame/settings.ts';
import { toggle } from '../controls.ts';

const FORMAT = /^\d{4}-\d\d-\d\d \d\d:\d\d$/;

const earliest = () => Math.floor((Date.now() + HOUR) / MINUTE) * MINUTE;

function acceptedTime(text) {
  const time = FORMAT.test(text) && !hasFault('schedule-reverts') && parseTime(text);
  return time >= earliest() && time <= Date.now() + 14 * DAY ? time : earliest();
}

export function scheduleField(common, onSwitch) {
  let time = common.post_time;
  const slot = h('div');
  const onkeydown = (event) => event.key === 'Enter' && commit();
  const input = h('input', { type: 'text', onblur: commit, onkeydown });

  // A time that will not do is replaced without a word.
  function commit() {
    if (time === null || input.value === beijingMinute(time)) return;
    time = acceptedTime(input.value);
    input.value = beijingMinute(time);
  }

  function show() {
    control.set(time !== null);
    onSwitch(time !== null);
    input.value = time === null ? '' : beijingMinute(time);
    fill(slot, time !== null && h('div.date-picker-container', input));
  }

  const control = toggle(false, () => {
    if (hasFault('schedule-switch-stuck')) return;
    time = time === null ? earliest() : null;
    show();
  });

  show();
  return {
    element: h('div.post-time-wrapper.setting', h('span', '定时发布'), control.element, slot),
    value: () => ({ post_time: time }),
  };
}
