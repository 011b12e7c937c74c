import type { Turbine, TurbineCurves } from "../../api/types";
import { fixed } from "../../format";
import type { Bind } from "../../ui/bind";
import { asOptions, OptionalSelect } from "../../ui/Choice";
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

const readHubs = (text: string) => readList(text, { min: 5, max: 400 }, (count) => count > 10 && "At most 10 heights.");

const readSound = (text: string) =>
  readList(
    text,
    { min: 0, max: 140 },
    (count) => count > 1 && count !== 8 && `Give one total or 8 bands, not ${count}.`,
  );

/** What a planner sets for any type, whatever its curves come from. These go in a `.pair`. */
export function TurbineFields({ bind, curves }: { bind: Bind<Turbine>; curves?: TurbineCurves }) {
  const estimated = curves?.estimated.includes("sound");
  return (
    <>
      <Input<List>
        label="Hub heights"
        unit="m"
        hint="One or several: 90; 110"
        placeholder={writeList(curves?.hub_heights_m ?? null)}
        write={writeList}
        read={readHubs}
        {...bind("hub_heights_m")}
      />
      <Input<List>
        label="Sound power"
        unit="dB(A)"
        placeholder={curves && `${fixed(curves.sound_power_dba, 1)}${estimated ? ", estimate" : ""}`}
        hint="A total, or 8 octave bands."
        write={writeList}
        read={readSound}
        {...bind("sound_power_dba")}
      />
      <OptionalSelect
        label="Turbulence class"
        otherwise={curves?.definition.turbulence_class ?? "Not known"}
        options={asOptions(["A+", "A", "B", "C"] as const)}
        {...bind("turbulence_class")}
      />
      <OptionalNumberInput
        label="Mean blade width"
        unit="m"
        placeholder="Estimated"
        hint="For shadow flicker."
        min={0.05}
        max={15}
        {...bind("blade_width_m")}
      />
    </>
  );
}
