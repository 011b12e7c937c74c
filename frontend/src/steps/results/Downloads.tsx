import { type DownloadName, download } from "../../api/files";
import { announceError } from "../../store/toasts";
import { Button } from "../../ui/Button";
import { Fold } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";

const DATA: [DownloadName, string][] = [
  ["turbines.csv", "Turbines, CSV"],
  ["sectors.csv", "By direction, CSV"],
  ["turbulence.csv", "Turbulence, CSV"],
  ["wind.csv", "Wind rose, CSV"],
  ["receptors.csv", "Noise levels, CSV"],
  ["sound_paths.csv", "Sound paths, CSV"],
  ["modes.csv", "Quiet modes, CSV"],
  ["flicker.csv", "Flicker, CSV"],
  ["flicker_calendar.csv", "Flicker calendar, CSV"],
  ["viewpoints.csv", "Viewpoints, CSV"],
  ["cables.csv", "Cables, CSV"],
  ["substations.csv", "Substations, CSV"],
  ["roads.csv", "Roads, CSV"],
  ["investment.csv", "Investment, CSV"],
  ["cash_flow.csv", "Cash flow, CSV"],
  ["loan.csv", "Loan, CSV"],
  ["trade_offs.csv", "Trade-offs, CSV"],
  ["assessment.json", "All figures, JSON"],
  ["windio.yaml", "windIO plant, YAML"],
  ["study.zip", "Study and layout, ZIP"],
];

interface Props {
  run: string;
  name: string;
  disabled: boolean;
}

function Download(props: Props & { file: DownloadName; language?: "en" | "es"; primary?: boolean; children: string }) {
  const { run, name, file, language = "en" } = props;
  const task = useTask();
  const stem =
    name
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "cierzo";
  const saveAs = `${stem}-${language === "es" ? "es-" : ""}${file}`;
  return (
    <Button
      icon="download"
      look={props.primary ? "primary" : undefined}
      busy={task.busy}
      disabled={props.disabled}
      onClick={() => task.start(() => download(run, file, language, saveAs).catch(announceError))}
    >
      {task.busy && file === "report.pdf" ? "Making the PDF…" : props.children}
    </Button>
  );
}

export function Downloads(props: Props) {
  return (
    <>
      <div class="pair">
        <Download {...props} file="report.pdf" primary>
          PDF report
        </Download>
        <Download {...props} file="report.pdf" language="es">
          PDF in Spanish
        </Download>
      </div>
      <Fold title="More downloads" summary="CSV tables, the study">
        <div class="pair">
          {DATA.map(([file, label]) => (
            <Download key={file} {...props} file={file}>
              {label}
            </Download>
          ))}
        </div>
      </Fold>
    </>
  );
}
