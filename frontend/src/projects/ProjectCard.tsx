import { downloadProject } from "../api/files";
import type { Project } from "../api/types";
import { fixed, millions, millionsUnit, moment } from "../format";
import { t } from "../language";
import { openScenario, scenarioName } from "../steps/compare/Scenario";
import { isActive } from "../store/runs";
import { announceError } from "../store/toasts";
import { polygonsOf, shapeOf } from "../study/features";
import { offsetM } from "../study/geometry";
import { IconButton } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { Link } from "../ui/Link";
import { Figure } from "../ui/Panel";

function Outline({ outline }: Pick<Project, "outline">) {
  const rings = outline ? polygonsOf(shapeOf(outline)).flat() : [];
  const origin = rings[0]?.[0];
  if (!origin) return <Icon name="site" />;
  const flat = rings.map((ring) => ring.map((position) => offsetM(origin, position)));
  const [xs, ys] = [flat.flat().map(([x]) => x), flat.flat().map(([, y]) => -y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return (
    <svg
      class="outline"
      viewBox={`${left} ${top} ${Math.max(...xs) - left} ${Math.max(...ys) - top}`}
      aria-hidden="true"
    >
      <path d={flat.map((ring) => `M${ring.map(([x, y]) => `${x} ${-y}`).join("L")}Z`).join("")} />
    </svg>
  );
}

export function addressOf({ id, latest_run: run }: Project): string {
  return `/projects/${id}${isActive(run) ? "#optimise" : run?.headline ? "#results" : ""}`;
}

interface Props {
  project: Project;
  onShare: () => void;
  onDelete: () => void;
}

export function ProjectCard({ project, onShare, onDelete }: Props) {
  const run = project.latest_run;
  const headline = run?.headline;
  return (
    <li class="card">
      <div class="thumbnail">
        <Outline outline={project.outline} />
        {isActive(run) && <span class="badge">{t("Optimising")}</span>}
        {headline?.feasible === false && !isActive(run) && <span class="badge bad">{t("Breaks a limit")}</span>}
        {project.role !== "owner" && (
          <span class="badge shared">
            {t(project.role === "viewer" ? "From {owner}, to view" : "From {owner}, to edit", {
              owner: project.owner ?? "",
            })}
          </span>
        )}
      </div>
      <h3>
        <Link to={addressOf(project)}>{project.name}</Link>
      </h3>
      {headline ? (
        <dl>
          <Figure label={t("Turbines|short")} value={fixed(headline.turbines)} />
          <Figure label={t("Capacity")} value={fixed(headline.capacity_mw, 1)} unit="MW" />
          <Figure label={t("Net a year")} value={fixed(headline.net_gwh)} unit="GWh" />
          <Figure label={t("NPV")} value={millions(headline.npv)} unit={millionsUnit(headline.currency)} />
        </dl>
      ) : (
        <p>{run?.status === "failed" ? t("The last run found no layout.") : t("Not optimised yet.")}</p>
      )}
      <footer>
        <span>{t("Edited {time}", { time: moment(project.updated_at) })}</span>
        {project.owner !== null && (
          <IconButton icon="people" label={t("Sharing of {name}", { name: project.name })} onClick={onShare} />
        )}
        <IconButton
          icon="copy"
          label={t("Duplicate {name}", { name: project.name })}
          onClick={() => openScenario(project.id, scenarioName(project.name)).catch(announceError)}
        />
        <IconButton
          icon="download"
          label={t("Export {name} with its files and runs", { name: project.name })}
          onClick={() => downloadProject(project.id, project.name).catch(announceError)}
        />
        {project.role === "owner" && (
          <IconButton icon="trash" label={t("Delete {name}", { name: project.name })} onClick={onDelete} />
        )}
      </footer>
    </li>
  );
}
