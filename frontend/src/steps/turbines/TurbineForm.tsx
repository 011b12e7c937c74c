/** A turbine typed in: from its rating alone, or with its curves. */
import { useState } from "preact/hooks";
import type { Study, Turbine } from "../../api/types";
import { reviewOf } from "../../imports/Proposal";
import { plain, t } from "../../language";
import { told } from "../../language/told";
import { saveEntry } from "../../store/catalogue";
import { edit } from "../../store/study";
import { addTurbine, curvesText, MAX_TURBINE_TYPES, readCurves, replaceTurbine } from "../../study/turbines";
import { Button } from "../../ui/Button";
import { localBinder } from "../../ui/bind";
import { Dialog, DialogBody } from "../../ui/Dialog";
import { OptionalNumberInput, TextInput } from "../../ui/Input";
import { Note, Notices } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";
import { useTask } from "../../ui/useTask";
import { CurvesInput } from "./CurvesInput";
import { TurbinePreview } from "./PowerCurves";
import { TurbineFields } from "./TurbineFields";

export interface Subject {
  name: string;
  turbine: Turbine;
  /** Whether it is one of the study's types, which the form then replaces. */
  inStudy?: boolean;
}

export function TurbineForm(props: { project: string; study: Study; subject: Subject; onClose: () => void }) {
  const { project, study, subject, onClose } = props;
  const [name, setName] = useState(subject.name);
  const [keys, setKeys] = useState(subject.turbine);
  const [table, setTable] = useState(curvesText(subject.turbine));
  const saving = useTask();
  const bind = localBinder(keys, setKeys);
  const curves = readCurves(table);
  const turbine = typeof curves === "string" ? keys : { ...keys, ...curves };
  const trial = { turbines: { [name]: turbine } };
  const { value, error, busy } = useAnswer(() => reviewOf(project, trial), trial);
  const lacking = !turbine.rotor_diameter_m || !(turbine.rated_kw || turbine.speed_ms);
  const refusal = lacking ? t("Give the rotor's diameter, with the rated power or the curves.") : error;
  const problem =
    typeof curves === "string" ? curves : (refusal ?? (value?.missing.turbines && told(value.missing.turbines)));
  const taken = (text: string) => subject.inStudy && text !== subject.name && text in study.turbines;
  const full = !subject.inStudy && Object.keys(study.turbines).length >= MAX_TURBINE_TYPES;

  function take() {
    edit((draft) =>
      subject.inStudy ? replaceTurbine(draft, subject.name, name, turbine) : addTurbine(draft, name, turbine),
    );
    onClose();
  }
  const settings = (
    <>
      <TextInput
        label={t("Name")}
        value={name}
        onChange={setName}
        check={(text) => (!text ? t("Give it a name.") : taken(text) ? t("Another type has this name.") : false)}
      />
      <div class="pair">
        <OptionalNumberInput label={t("Rotor diameter")} unit="m" min={1} max={400} {...bind("rotor_diameter_m")} />
        {turbine.speed_ms ? (
          <OptionalNumberInput
            label={t("Air density of the curves")}
            unit="kg/m³"
            placeholder={plain(1.225)}
            min={0.6}
            max={1.6}
            {...bind("air_density_kgm3")}
          />
        ) : (
          <OptionalNumberInput label={t("Rated power")} unit="kW" min={1} max={100_000} {...bind("rated_kw")} />
        )}
        <TurbineFields bind={bind} curves={value?.turbines[0]} />
      </div>
      <CurvesInput text={table} hint={t("What is left out is estimated.")} onChange={setTable} />
    </>
  );
  const preview = (
    <>
      <Note tone="error">{problem ?? saving.error}</Note>
      {!problem && value?.turbines[0] && <TurbinePreview curves={value.turbines[0]} />}
      {!problem && <Notices tone="warning" notices={value?.warnings.turbines} />}
    </>
  );
  const blocked = busy || Boolean(problem);
  const actions = (
    <>
      <Button
        icon="save"
        busy={saving.busy}
        disabled={blocked}
        onClick={() => saving.start(() => saveEntry(name, turbine).then(onClose))}
      >
        {t("Save in the catalogue")}
      </Button>
      <Button look="primary" icon="check" disabled={blocked || full} onClick={take}>
        {subject.inStudy ? t("Change it in the study") : t("Add to the study")}
      </Button>
    </>
  );
  return (
    <Dialog
      title={t("Turbine")}
      lead={t("A rating and a diameter are enough for a generic machine.")}
      onClose={onClose}
    >
      <DialogBody {...{ settings, preview, actions, busy }} />
    </Dialog>
  );
}
