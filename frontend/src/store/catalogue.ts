/** The turbine catalogue, which all projects share. */
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { answer, api } from "../api/client";
import type { CatalogueEntry, Turbine } from "../api/types";
import { t } from "../language";
import { BLANK_TURBINE } from "../study/turbines";
import { announce, announceError } from "./toasts";

const ENTRY = "/api/v1/catalogue/{name}";
const entries = signal<CatalogueEntry[]>([]);

async function refresh(): Promise<void> {
  entries.value = await answer(api.GET("/api/v1/catalogue"));
}

export function useCatalogue(): CatalogueEntry[] {
  useEffect(() => void refresh().catch(announceError), []);
  return entries.value;
}

/** A user's own entry is copied, so that the study does not change or break with the catalogue. */
export const asStudyEntry = ({ own, name, definition }: CatalogueEntry): Turbine =>
  own ? definition : { ...BLANK_TURBINE, catalogue: name };

export async function saveEntry(name: string, body: Turbine): Promise<void> {
  await answer(api.PUT(ENTRY, { params: { path: { name } }, body }));
  await refresh();
  announce({ text: t("“{name}” is in the catalogue, for all your projects.", { name }) });
}

export async function deleteEntry({ name, definition }: CatalogueEntry): Promise<void> {
  await answer(api.DELETE(ENTRY, { params: { path: { name } } }));
  await refresh();
  const run = () => saveEntry(name, definition).catch(announceError);
  announce({ text: t("Deleted “{name}” from the catalogue.", { name }), action: { label: t("Undo"), run } });
}
