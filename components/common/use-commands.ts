import { useEffect, useState } from 'preact/hooks';
import browser, { type Commands } from 'webextension-polyfill';

/** The browser-wide commands with their keys, which the user changes on a page of the browser's own. */
export function useCommands(): Commands.Command[] {
  const [commands, setCommands] = useState<Commands.Command[]>([]);
  useEffect(() => {
    const read = (): void => void browser.commands.getAll().then(setCommands);
    read();
    addEventListener('focus', read);
    return () => removeEventListener('focus', read);
  }, []);
  return commands;
}
