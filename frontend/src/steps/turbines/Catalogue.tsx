import { useState } from "preact/hooks";
import type { Study } from "../../api/types";
import { t } from "../../language";
import { asStudyEntry, deleteEntry, useCatalogue } from "../../store/catalogue";
import { edit } from "../../store/study";
import { announceError } from "../../store/toasts";
import { addTurbine, estimatesOf } from "../../study/turbines";
import { IconButton } from "../../ui/Button";
import { TextInput } from "../../ui/Input";
import { sizeText } from "./PowerCurves";
import type { Subject } from "./TurbineForm";

export function Catalogue({
  study,
  full,
  onEdit,
}: {
  study: Study;
  full: boolean;
  onEdit: (subject: Subject) => void;
}) {
  const [search, setSearch] = useState("");
  const words = search.toLowerCase().split(/\s+/);
  const offered = useCatalogue()
    .filter(({ name }) => !(name in study.turbines))
    .filter((entry) => words.every((word) => `${entry.name} ${sizeText(entry)}`.toLowerCase().includes(word)));
  return (
    <>
      <TextInput
        bare
        label={t("Search the catalogue")}
        placeholder={t("Search the catalogue")}
        value={search}
        onChange={setSearch}
      />
      {search && !offered.length && <p class="help">{t("Nothing matches. Describe it by its rating and diameter.")}</p>}
      <ul class="features catalogue">
        {offered.map((entry) => {
          const { name, own, definition } = entry;
          return (
            <li key={name} class="row">
              <div>
                <b>{name}</b> {own && <span class="badge">{t("Yours")}</span>}
                <small>
                  {sizeText(entry)}
                  {entry.estimated.length > 0 && ` · ${t("estimated {curves}", { curves: estimatesOf(entry) })}`}
                </small>
              </div>
              {own && (
                <IconButton
                  icon="trash"
                  label={t("Delete {name}", { name })}
                  onClick={() => deleteEntry(entry).catch(announceError)}
                />
              )}
              <IconButton
                icon="pencil"
                label={own ? t("Edit {name}", { name }) : t("Edit a copy of {name}", { name })}
                onClick={() => onEdit({ name: own ? name : t("{name}, edited", { name }), turbine: definition })}
              />
              <IconButton
                icon="plus"
                label={t("Add {name}", { name })}
                disabled={full}
                onClick={() => edit((draft) => addTurbine(draft, name, asStudyEntry(entry)))}
              />
            </li>
          );
        })}
      </ul>
    </>
  );
}
