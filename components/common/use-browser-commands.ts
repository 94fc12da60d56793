import { useEffect, useState } from 'preact/hooks';
import browser, { type Commands } from 'webextension-polyfill';

/** The browser-wide commands and their keys. The user changes the keys elsewhere, so they are read again on focus. */
export function useBrowserCommands(): Commands.Command[] {
  const [commands, setCommands] = useState<Commands.Command[]>([]);
  useEffect(() => {
    const read = (): void => void browser.commands.getAll().then(setCommands);
    read();
    addEventListener('focus', read);
    return () => removeEventListener('focus', read);
  }, []);
  return commands;
}
