import { type DownloadName, download } from "../../api/files";
import type { Assessment } from "../../api/types";
import { type Language, language, t } from "../../language";
import { announceError } from "../../store/toasts";
import { Button } from "../../ui/Button";
import { Fold } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";

const DATA: [DownloadName, string][] = [
  ["tables.xlsx", t("All tables, Excel")],
  ["map.html", t("Web map, HTML")],
  ["layout.geojson", "GeoJSON"],
  ["layout.gpkg", "GeoPackage"],
  ["layout.kml", "Google Earth, KML"],
  ["layout.dxf", "CAD, DXF"],
  ["turbines.csv", t("Turbines, CSV")],
  ["sectors.csv", t("By direction, CSV")],
  ["turbulence.csv", t("Turbulence, CSV")],
  ["wind.csv", t("Wind rose, CSV")],
  ["receptors.csv", t("Noise levels, CSV")],
  ["sound_paths.csv", t("Sound paths, CSV")],
  ["modes.csv", t("Quiet modes, CSV")],
  ["flicker.csv", t("Flicker, CSV")],
  ["flicker_calendar.csv", t("Flicker calendar, CSV")],
  ["viewpoints.csv", t("Viewpoints, CSV")],
  ["cables.csv", t("Cables, CSV")],
  ["substations.csv", t("Substations, CSV")],
  ["roads.csv", t("Roads, CSV")],
  ["investment.csv", t("Investment, CSV")],
  ["cash_flow.csv", t("Cash flow, CSV")],
  ["loan.csv", t("Loan, CSV")],
  ["trade_offs.csv", t("Trade-offs, CSV")],
  ["population.csv", t("Population, CSV")],
  ["assessment.json", t("All figures, JSON")],
  ["windio.yaml", t("windIO plant, YAML")],
  ["study.zip", t("Study and layout, ZIP")],
];

interface Props {
  run: string;
  name: string;
  disabled: boolean;
}

export function Download(
  props: Props & { file: DownloadName; inLanguage?: Language; primary?: boolean; children: string },
) {
  const { run, name, file, inLanguage = language } = props;
  const task = useTask();
  return (
    <Button
      icon="download"
      look={props.primary ? "primary" : undefined}
      busy={task.busy}
      disabled={props.disabled}
      onClick={() => task.start(() => download(run, file, inLanguage, name).catch(announceError))}
    >
      {task.busy && file === "report.pdf" ? t("Making the PDF…") : props.children}
    </Button>
  );
}

export function Downloads({ assessment, ...props }: Props & { assessment: Assessment }) {
  const { trade_offs, finance, viewpoints, turbines, noise, flicker } = assessment;
  const rows: Partial<Record<DownloadName, unknown[] | null>> = {
    "trade_offs.csv": trade_offs ?? [],
    "loan.csv": finance.loan,
    "viewpoints.csv": viewpoints,
    "modes.csv": turbines.filter(({ modes }) => modes.some(Boolean)),
    "receptors.csv": noise.receptors,
    "sound_paths.csv": noise.receptors,
    "flicker.csv": flicker?.receptors ?? [],
    "flicker_calendar.csv": flicker?.receptors ?? [],
  };
  return (
    <>
      <div class="pair">
        <Download {...props} file="report.pdf" primary>
          {t("PDF report")}
        </Download>
        <Download {...props} file="report.pdf" inLanguage={language === "es" ? "en" : "es"}>
          {language === "es" ? t("PDF in English") : t("PDF in Spanish")}
        </Download>
      </div>
      <Fold title={t("More downloads")} summary={t("Excel, GIS, CAD, CSV")}>
        <div class="pair">
          {DATA.filter(([file]) => rows[file]?.length !== 0).map(([file, label]) => (
            <Download key={file} {...props} file={file}>
              {label}
            </Download>
          ))}
        </div>
      </Fold>
    </>
  );
}
