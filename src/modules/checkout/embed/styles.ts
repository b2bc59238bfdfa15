/** Only ever adopted by a shadow root. The `--funroad-*` variables are the way to change the look. */
export const STYLES: string = `
:host { display: inline-block; vertical-align: middle }
:host([hidden]), [hidden] { display: none !important }
* { box-sizing: border-box }
.control, dialog {
  --accent: var(--funroad-accent, #ff94dc);
  --ink: var(--funroad-text, #000);
  --paper: var(--funroad-background, #fff);
  --line: 1px solid var(--funroad-border, #000);
  --radius: var(--funroad-radius, 6px);
  color: var(--ink);
  font: 400 16px/1.35 var(--funroad-font, system-ui, sans-serif);
  letter-spacing: normal; text-align: start; text-transform: none;
}
.control { display: flex; flex-wrap: wrap; gap: 8px }
button, select, input {
  min-height: 44px; max-width: 100%; padding: 0 14px; border: var(--line); border-radius: var(--radius);
  background: var(--paper); color: inherit; font: inherit;
}
button {
  display: inline-flex; align-items: center; justify-content: center; gap: 8px; font-weight: 600; cursor: pointer;
  transition: translate .15s, box-shadow .15s;
}
button:enabled:not(.quiet):hover { translate: -2px -2px; box-shadow: 3px 3px 0 var(--funroad-border, #000) }
button:disabled { opacity: .6; cursor: default }
:focus-visible { outline: 2px solid var(--ink); outline-offset: 2px }
.accent:enabled { background: var(--accent); color: var(--funroad-accent-text, #000) }
.toggle { flex: 1; min-width: 11em }
.quiet { min-height: 32px; padding: 0; border: 0; background: none; font-size: 14px; font-weight: 400; text-decoration: underline }
svg { width: 20px; height: 20px; fill: none; stroke: currentColor; stroke-width: 2; stroke-linecap: round; stroke-linejoin: round }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }

dialog {
  display: flex; flex-direction: column; width: min(440px, 100%); max-width: none; height: 100%; max-height: none;
  margin: 0 0 0 auto; padding: 0; border: 0; border-left: var(--line); background: var(--paper); overflow-wrap: anywhere;
}
dialog::backdrop { background: #0007 }
header, form, section, .notice { padding: 14px 16px }
header, section { border-bottom: var(--line) }
h2, h3, p, ul { margin: 0; padding: 0 }
h2 { font-size: 22px }
h3 { font-size: 17px }
.row { display: flex; align-items: center; justify-content: space-between; gap: 12px }
.row > :last-child { flex: none }
.shops { flex: 1; overflow-y: auto }
.shops > p { padding: 48px 16px; text-align: center }
section, form, label, ul, li > div { display: grid; gap: 10px; min-width: 0 }
label, li > div { gap: 4px }
li { display: grid; grid-template-columns: 64px minmax(0, 1fr); gap: 12px; align-items: start }
.picture { width: 64px; height: 64px; border: var(--line); border-radius: var(--radius); background: var(--accent); object-fit: cover }
.stepper { display: flex; gap: 4px }
.stepper > * { width: 36px; min-height: 36px; padding: 0; text-align: center }
.stepper input { width: 48px }
.problem { color: var(--funroad-problem, #b81d13); font-size: 14px; font-weight: 600 }
.control .problem { flex-basis: 100%; contain: inline-size }
.problem:empty, .notice:empty { position: absolute; padding: 0 }
form { border-top: var(--line) }
label input { width: 100% }
summary { font-size: 14px; cursor: pointer }
@media (prefers-reduced-motion) { button { transition: none } }
`;
