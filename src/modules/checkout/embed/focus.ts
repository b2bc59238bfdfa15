type Control = HTMLButtonElement | HTMLInputElement;

/**
 * Runs a render that replaces the controls in `container`. Focus stays on the control of the same name;
 * if that is gone it moves to the neighbouring line, and then to `fallback`.
 */
export function keepingFocus(container: HTMLElement, fallback: HTMLElement, render: () => void): void {
  const focused = container.querySelector<Control>(":focus");
  const place = [...container.querySelectorAll("li")].findIndex((row) => row.contains(focused));
  // Taking a field out of the page makes it report a change, in the middle of this render.
  if (focused) focused.onchange = null;
  render();
  if (!focused) return;

  const twin = [...container.querySelectorAll<Control>("[name]:enabled")].find(
    ({ name }) => name === focused.name,
  );
  const neighbours = container.querySelectorAll<Control>(".remove");
  (twin ?? neighbours[Math.min(place, neighbours.length - 1)] ?? fallback).focus();
}
