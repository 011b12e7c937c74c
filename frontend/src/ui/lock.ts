/** What a viewer may not use in a part of the page. The controls lock themselves, so a new step needs no work. */
import { createContext } from "preact";
import { useContext } from "preact/hooks";

export type Locked = "none" | "names" | "all";

export const Lock = createContext<Locked>("none");
export const useLock = () => useContext(Lock);
