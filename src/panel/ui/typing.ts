// How the built-in keys reach a text field. They edit it as a keyboard would: at the caret.
export const BACKSPACE = '\b';

const FIELDS = 'input[type=text], input[type=password], input[type=search]';

/** The focused field in the key's form or dialog, or else its first. */
function fieldFor(key: Element): HTMLInputElement | undefined {
  const fields = [
    ...(key.closest('form, dialog')?.querySelectorAll<HTMLInputElement>(FIELDS) ?? []),
  ];
  return fields.find((field) => field === document.activeElement) ?? fields[0];
}

export function typeFrom(key: Element, text: string): void {
  const field = fieldFor(key);
  if (!field || field.disabled) return;
  const { value, maxLength } = field;
  const focused = field === document.activeElement;
  const end = (focused ? field.selectionEnd : null) ?? value.length;
  let start = (focused ? field.selectionStart : null) ?? value.length;
  const typed = text === BACKSPACE ? '' : text;
  // By code point, so that half an emoji is never left behind.
  if (!typed && start === end) start -= [...value.slice(0, start)].pop()?.length ?? 0;
  if (maxLength >= 0 && value.length - (end - start) + typed.length > maxLength) return;
  field.setRangeText(typed, start, end, 'end');
  if (field.selectionEnd === field.value.length) field.scrollLeft = field.scrollWidth;
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** Gives what a real keyboard types to the field, after a tap elsewhere has taken the focus. */
export function catchTyping(keys: Element, { key, target }: KeyboardEvent): void {
  const taken = 'select, textarea, input:not([type=radio], [type=range])';
  if (/^\S$/.test(key) && !(target as Element).matches(taken)) fieldFor(keys)?.focus();
}

/** For a key's `mousedown`, which would take the focus from the field. */
export function keepFocus(event: Event): void {
  event.preventDefault();
}
