/**
 * For `onCloseAutoFocus`. Radix gives the focus back a moment after a menu has closed, by when it may be in a field
 * that is being typed in.
 */
export function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault();
}

/** What has the focus, or for a menu, which is about to close, the button that opened it. */
export function lastingFocus(): Element | null {
  const buttonId = document.activeElement?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return buttonId ? document.getElementById(buttonId) : document.activeElement;
}
