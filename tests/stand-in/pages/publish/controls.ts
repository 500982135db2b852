import { fill, h } from '../frame/dom.ts';

const DROPDOWN_HEIGHT = 240;

let openElement;

export function closeDropdown() {
  openElement?.remove();
  openElement = undefined;
}

addEventListener('keydown', (event) => event.key === 'Escape' && closeDropdown());
addEventListener('mousedown', (event) => openElement?.contains(event.target) || closeDropdown());

/** Puts `element` at the end of the body, beside the box `anchor`, in place of any other. */
export function openDropdown(anchor, element) {
  closeDropdown();
  const opensUpward = anchor.bottom + DROPDOWN_HEIGHT > innerHeight;
  element.classList.add('dropdown');
  Object.assign(element.style, {
    left: `${anchor.left + scrollX}px`,
    top: `${(opensUpward ? anchor.top : anchor.bottom) + scrollY}px`,
    transform: opensUpward ? 'translateY(-100%)' : '',
  });
  openElement = document.body.appendChild(element);
}

/** A row of a dropdown, which closes when the row is picked. */
export function option(selector, pick, ...children) {
  const onclick = () => {
    closeDropdown();
    pick();
  };
  return h(`${selector}.clickable`, { onclick }, ...children);
}

/** Shows a placeholder until something is chosen. `makeDropdown` runs at each click. */
export function select(placeholder, chosen, makeDropdown) {
  const content = h('div.d-select-content');
  const onclick = () => openDropdown(element.getBoundingClientRect(), makeDropdown());
  const element = h('div.d-select-wrapper.clickable', { onclick }, content);

  function choose(text) {
    chosen = text;
    fill(
      content,
      text ? h('div.d-select-description', text) : h('div.d-select-placeholder', placeholder),
    );
  }

  choose(chosen);
  return { element, choose, chosen: () => chosen };
}

/** `onclick` decides whether the switch moves. */
export function toggle(isOn, onclick) {
  const knob = h('span.d-switch-simulator');

  function set(on) {
    isOn = on;
    knob.classList.toggle('checked', on);
    knob.classList.toggle('unchecked', !on);
  }

  set(isOn);
  return { element: h('div.d-switch.clickable', { onclick }, knob), set, isOn: () => isOn };
}
