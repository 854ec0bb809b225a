import { PRESS_MS, PULSE_MS } from '../motion/timing';
import { FOCUS_RING_WIDTH, TOUCH_TARGET } from '../theme/scales';

/** The unseen thumb that is dragged and the one that is drawn must be the same size. */
export const SLIDER_THUMB = 20;

const EASE_OUT = 'cubic-bezier(0.2, 0, 0, 1)';
const RING = `outline-style: solid; outline-width: ${FOCUS_RING_WIDTH}px`;

/** What a style object can't say: pseudo-classes and forced colours. Colours stay in the sheets. */
export const kitCss = `
[data-kit~=target], [data-kit~=face-target] { -webkit-tap-highlight-color: transparent }
[data-kit~=face-target] { user-select: none; -webkit-user-select: none }
[data-kit~=target]:focus-visible, [data-kit~=scroller]:focus-visible { ${RING} }
[data-kit~=face-target]:focus-visible { outline: none }
[data-kit~=face-target]:focus-visible [data-kit~=face] { ${RING} }
[data-kit][data-kit~=viewport] { position: fixed }
[data-kit~=icon] > svg { width: 100%; height: 100% }
[data-kit~=input]:focus { outline: none }
[data-kit~=input]:autofill { background-clip: text }
[data-kit~=input]::-webkit-search-cancel-button { display: none }
[data-kit~=input]::-ms-reveal { display: none }
textarea[data-kit~=input] { field-sizing: content }
input[data-kit~=code] { -webkit-text-fill-color: transparent; forced-color-adjust: none }
input[data-kit~=code]::selection { background: transparent }
dialog[data-kit] {
  position: fixed; inset: 0; width: 100%; height: 100%; max-width: none; max-height: none;
  margin: 0; padding: 0; border: 0; outline: none; background: none; overflow: hidden;
}
dialog[data-kit][open] { display: flex; flex-direction: column }
dialog[data-kit]::backdrop { background: none }
html:has(dialog[data-kit][open]) { overflow: hidden }
[data-kit=popover] {
  width: 100%; height: 100%; padding: 0; border: 0; background: none; overflow: hidden;
  pointer-events: auto; touch-action: pinch-zoom;
}
[data-kit=popover] > [data-kit] { width: max-content; overflow-y: auto; overscroll-behavior: contain }
[data-kit=range] {
  position: absolute; z-index: 1; width: 100%; height: 100%; margin: 0; opacity: 0; appearance: none;
}
[data-kit=range]:enabled { cursor: pointer }
[data-kit=range]::-webkit-slider-thumb { appearance: none; width: ${SLIDER_THUMB}px; height: ${TOUCH_TARGET}px }
[data-kit=range]::-moz-range-thumb { border: 0; width: ${SLIDER_THUMB}px; height: ${TOUCH_TARGET}px }
[data-kit=range]:enabled:hover ~ [data-kit~=face] { transform: scale(1.15) }
[data-kit=range]:focus-visible ~ [data-kit~=face] { ${RING} }
[data-kit=swipe] { display: flex; overflow: auto hidden; scroll-snap-type: x mandatory; scrollbar-width: none }
[data-kit=swipe] > * { scroll-snap-align: end }
[data-kit=swipe] > :first-child { width: 100% }
@media (forced-colors: active) {
  [data-kit][data-kit~=ink] { forced-color-adjust: none; background-color: CanvasText !important }
  [data-kit][data-kit~=outlined] { border: 1px solid }
  [data-kit][data-kit~=selected] { border: 4px double Highlight }
  [data-kit][data-kit~=pulse] { border: 1px solid GrayText }
}`;

/** Left out of the page when the user asks for less motion. */
export const motionCss = `
@keyframes kit-fade { from { opacity: 0 } }
@keyframes kit-rise { from { opacity: 0; transform: translateY(8px) scale(0.98) } }
@keyframes kit-pulse { to { opacity: 0.5 } }
@keyframes kit-sweep { from { translate: -75% } to { translate: 75% } }
[data-kit~=sweep] { animation: kit-sweep ${PULSE_MS}ms ease-in-out infinite alternate }
[data-kit~=glide] { transition: 200ms ${EASE_OUT}; transition-property: margin, width, transform }
[data-kit=swipe] { scroll-behavior: smooth }
[data-kit~=face] { transition: transform ${PRESS_MS}ms, background-color ${PRESS_MS}ms }
[data-kit~=field] { transition: border-color 120ms }
[data-kit~=rise] { animation: kit-rise 200ms ${EASE_OUT} }
[data-kit~=pulse] { animation: kit-pulse ${PULSE_MS}ms ease-in-out infinite alternate }
dialog[data-kit][open] { animation: kit-fade 150ms ease-out }`;
