import { useEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../api/client";

const PAUSE_MS = 300;

/** The answer to a request, asked again soon after `key` changes. The last one stays on show meanwhile. */
export function useAnswer<T>(ask: () => Promise<T>, key: unknown) {
  const text = JSON.stringify(key);
  const [last, setLast] = useState<{ text: string; value?: T; error?: string }>();
  const isFirst = useRef(true);

  useEffect(() => {
    let wanted = true;
    const send = () =>
      ask().then(
        (value) => wanted && setLast({ text, value }),
        (error) => wanted && setLast({ text, error: messageOf(error) }),
      );
    const timer = setTimeout(send, isFirst.current ? 0 : PAUSE_MS);
    isFirst.current = false;
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [text]);
  return { value: last?.value, error: last?.error, busy: last?.text !== text };
}
