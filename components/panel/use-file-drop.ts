import { useEffect, useRef, useState } from 'preact/hooks';

/** Accepts files that are dropped anywhere on the page. Returns whether a file is being dragged over the page. */
export function useFileDrop(onFile: ((file: File) => void) | undefined): boolean {
  const [isOver, setIsOver] = useState(false);
  const latestOnFile = useRef(onFile);
  latestOnFile.current = onFile;
  useEffect(() => {
    const lifetime = new AbortController();
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // By default, the browser would open the file in place of the panel.
      event.preventDefault();
      setIsOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type !== 'drop') return;
      for (const file of event.dataTransfer.files) latestOnFile.current?.(file);
    };
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, onDrag, { signal: lifetime.signal });
    }
    return () => lifetime.abort();
  }, []);
  return isOver && onFile !== undefined;
}
