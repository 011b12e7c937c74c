import type { Turbine, TurbineCurves } from "../../api/types";
import { brief, currencySign, fixed } from "../../format";
import { edit } from "../../store/study";
import { removeTurbine } from "../../study/turbines";
import { IconButton } from "../../ui/Button";
import { binder, MONEY } from "../../ui/bind";
import { Input, OptionalNumberInput, type Range, type Reading, readNumber } from "../../ui/Input";

type List = number[] | null;

const writeList = (values: List) => values?.join("; ") ?? "";

/** Reads "80; 95,5" and "80, 95". A lone comma before one last digit is a decimal mark, as in "104,5". */
function readList(text: string, range: Range, check: (count: number) => string | false): Reading<List> {
  const words = text
    .split(/[;\s]+/)
    .flatMap((word) => (/^\d+,\d,?$/.test(word) ? [word.replace(/,$/, "")] : word.split(",")));
  const values: number[] = [];
  for (const word of words.filter(Boolean)) {
    const reading = readNumber(word, range);
    if ("problem" in reading) return reading;
    values.push(reading.value);
  }
  const problem = check(values.length);
  return problem ? { problem } : { value: values.length ? values : null };
}

interface Props {
  name: string;
  turbine: Turbine;
  curves?: TurbineCurves;
  currency: string;
}

export function TurbineCard({ name, turbine, curves, currency }: Props) {
  const bind = binder(turbine, (draft) => draft.turbines[name]);
  const hasSource = Boolean(turbine.file ?? turbine.catalogue);
  const estimated = curves?.sound_estimated && !turbine.sound_power_dba;
  const readHubs = (text: string) =>
    readList(text, { min: 5, max: 400 }, (count) =>
      count > 10 ? "At most 10 heights." : !count && !hasSource && "Give at least one height.",
    );
  const readSound = (text: string) =>
    readList(
      text,
      { min: 0, max: 140 },
      (count) => count > 1 && count !== 8 && `Give one total or 8 bands, not ${count}.`,
    );
  return (
    <section class="turbine-card" aria-label={name}>
      <header class="row">
        <div>
          <h3>{name}</h3>
          <small>
            {curves && `${brief(curves.rated_kw / 1000)} MW, ${brief(curves.rotor_diameter_m)} m rotor · `}
            {turbine.file ?? (turbine.catalogue ? "generic, estimated curves" : "the study's own curves")}
          </small>
        </div>
        <IconButton icon="trash" label={`Remove ${name}`} onClick={() => edit((draft) => removeTurbine(draft, name))} />
      </header>
      <div class="pair">
        <Input<List>
          label="Hub heights"
          unit="m"
          hint="One or several: 90; 110"
          placeholder={writeList(curves?.hub_heights_m ?? null)}
          write={writeList}
          read={readHubs}
          {...bind("hub_heights_m")}
        />
        <OptionalNumberInput
          label="Price of one"
          unit={currencySign(currency)}
          hint="At its first hub height."
          placeholder="By cost per kW"
          {...MONEY}
          {...bind("price")}
        />
      </div>
      <Input<List>
        label="Sound power"
        unit="dB(A)"
        placeholder={curves && `${fixed(curves.sound_power_dba, 1)}${estimated ? ", an estimate" : ""}`}
        hint={`${estimated ? "Estimated. Give the maker's" : "One"} total, or 8 bands from 63 Hz to 8 kHz.`}
        write={writeList}
        read={readSound}
        {...bind("sound_power_dba")}
      />
    </section>
  );
}
