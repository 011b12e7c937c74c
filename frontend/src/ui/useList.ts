import { useEffect, useState } from "preact/hooks";
import { useTask } from "./useTask";

/** A list from the server, which is read again after each change to it. */
export function useList<T>(read: () => Promise<T[]>) {
  const [items, setItems] = useState<T[] | null>(null);
  const task = useTask();
  const reload = () => read().then(setItems);
  useEffect(() => void task.start(reload), []);
  const change = (work: () => Promise<unknown>) => task.start(() => work().finally(reload));
  return { items, reload, change, error: task.error };
}
