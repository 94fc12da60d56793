import { useEffect, useRef, useState } from 'preact/hooks';

/** Takes files dropped anywhere on the page, and tells whether one is being dragged over it. */
export function useFileDrop(onFile: ((file: File) => void) | undefined): boolean {
  const [isOver, setIsOver] = useState(false);
  const latest = useRef(onFile);
  latest.current = onFile;
  useEffect(() => {
    const lifetime = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Left alone, the browser would open the file in place of the panel.
      event.preventDefault();
      setIsOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type === 'drop') for (const file of event.dataTransfer.files) latest.current?.(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { signal: lifetime.signal });
    }
    return () => lifetime.abort();
  }, []);
  return isOver && onFile !== undefined;
}
