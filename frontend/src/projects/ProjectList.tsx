import { useEffect, useState } from "preact/hooks";
import { AccountButton } from "../accounts/AccountButton";
import { answer, api, messageOf } from "../api/client";
import { importProject } from "../api/files";
import type { Example, Project } from "../api/types";
import { DropZone } from "../imports/DropZone";
import { t } from "../language";
import { LanguageSwitch } from "../language/LanguageSwitch";
import { told } from "../language/told";
import { bring } from "../store/imports";
import { go } from "../store/route";
import { Button, FileButton } from "../ui/Button";
import { Note } from "../ui/Panel";
import { useTask } from "../ui/useTask";
import { Shelf } from "./Shelf";

/** Other YAML files hold a turbine, a wind rose or coordinates, and start a project as any file does. */
const isStudy = async (file: File) =>
  /(study|project)( ?\(\d+\))?\.zip$/i.test(file.name) ||
  (/\.ya?ml$/i.test(file.name) && /^(version|site|wind|wind_farm)\s*:/m.test(await file.text()));

export function ProjectList() {
  const [examples, setExamples] = useState<Example[]>([]);
  const [failure, setFailure] = useState<string | null>(null);
  const opening = useTask();

  const open = (make: () => Promise<Project>, hash = "") =>
    opening.start(async () => go(`/projects/${(await make()).id}${hash}`));
  const create = (body: { name?: string; example?: string }) =>
    open(() => answer(api.POST("/api/v1/projects", { body })), body.example === "plant" ? "#operation" : "");

  function startFromFiles(files: File[]) {
    return opening.start(async () => {
      if ((await Promise.all(files.map(isStudy))).includes(true)) {
        return go(`/projects/${(await importProject(files)).id}`);
      }
      const { id } = await answer(api.POST("/api/v1/projects", { body: { name: t("New wind farm") } }));
      go(`/projects/${id}`);
      await bring(id, files);
    });
  }

  useEffect(() => {
    document.title = "Cierzo";
    answer(api.GET("/api/v1/examples")).then(setExamples, (error) => setFailure(messageOf(error)));
  }, []);

  return (
    <div class="home">
      <header class="hero">
        <div class="brand">
          <img src="/favicon.svg" alt="" /> Cierzo
        </div>
        <div class="corner">
          <AccountButton named />
          <LanguageSwitch />
        </div>
        <h1>{t("Plan a wind farm, from the boundary to the report.")}</h1>
        <p>
          {t(
            "Draw the site and give its wind. Cierzo finds the turbines, cables and roads that pay best within the noise limits.",
          )}
        </p>
      </header>
      <main>
        <div class="starts">
          <section>
            <h2>{t("Start from a blank map")}</h2>
            <p>
              {t(
                "Draw your land, or drop GIS, wind and turbine files anywhere on this page. For a built plant, bring its SCADA.",
              )}
            </p>
            <Button
              look="primary"
              icon="plus"
              disabled={opening.busy}
              onClick={() => create({ name: t("New wind farm") })}
            >
              {t("New project")}
            </Button>
          </section>
          {examples.slice(0, 1).map(({ name, description }) => (
            <section key={name}>
              <h2>{t("Try the example “{name}”", { name })}</h2>
              <p>{told(description)}</p>
              <Button
                icon="optimise"
                label={t("Open the example {name}", { name })}
                disabled={opening.busy}
                onClick={() => create({ example: name })}
              >
                {t("Open the example")}
              </Button>
              <small>
                {t("Smaller ones:")}{" "}
                {examples.slice(1).map((other) => (
                  <button
                    key={other.name}
                    type="button"
                    class="link"
                    title={told(other.description)}
                    disabled={opening.busy}
                    onClick={() => create({ example: other.name })}
                  >
                    {other.name}
                  </button>
                ))}
              </small>
            </section>
          ))}
          <section>
            <h2>{t("Bring a study")}</h2>
            <p>
              {t(
                "A project or study exported from Cierzo, or a YAML or JSON study chosen together with the files that it names.",
              )}
            </p>
            <FileButton disabled={opening.busy} onFiles={(files) => open(() => importProject(files))}>
              {t("Import a study")}
            </FileButton>
          </section>
        </div>
        <Note tone="error">{opening.error ?? failure}</Note>
        <Shelf />
      </main>
      <DropZone onFiles={startFromFiles} />
      <footer>
        <a href="/docs">{t("HTTP API")}</a>
      </footer>
    </div>
  );
}
