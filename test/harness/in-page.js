/**
 * Runs inside an extension page, and does one step there. A step finds its control and uses it in the same task,
 * so a layout shift in between cannot send a click astray. It gives null while the control is missing.
 */
export function step(action, name, value) {
  const clean = (text) => text.replace(/\s+/g, ' ').trim();
  const nameOf = (element) => clean(element.getAttribute('aria-label') ?? (element.labels?.[0] ?? element).textContent);
  const control = [...document.querySelectorAll('button,input,select,summary,textarea')].find(
    (element) => nameOf(element) === name && element.checkVisibility({ visibilityProperty: true }),
  );
  if (!control) return null;
  const disabled = control.disabled === true || control.getAttribute('aria-disabled') === 'true';
  if (action === 'read') {
    const options = control.options && [...control.options].map(({ text }) => text);
    const chosen = options?.[control.selectedIndex];
    return {
      disabled,
      checked: control.checked,
      value: control.value,
      title: control.title,
      spoken: control.ariaValueText,
      options,
      chosen,
    };
  }
  if (disabled && action !== 'insist') return null;
  if (action === 'focus') control.focus();
  if (action === 'click' || action === 'insist') control.click();
  if (action === 'set') {
    const option =
      control.options && [...control.options].find((other) => other.value === value || other.text === value);
    if (control.options && !option) return null;
    control.value = option?.value ?? value;
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type, { bubbles: true }));
  }
  if (action === 'open' || action === 'drop') {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.from(atob(value.base64), (char) => char.charCodeAt(0))], value.name));
    if (action === 'open') control.files = dataTransfer.files;
    const event = new Event(action === 'open' ? 'change' : 'drop', { bubbles: true, cancelable: true });
    (action === 'open' ? control : document.body).dispatchEvent(Object.assign(event, { dataTransfer }));
  }
  return true;
}
