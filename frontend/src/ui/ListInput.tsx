import { language, plain, t } from "../language";
import { Input, type Labelling, type Range, type Reading, readNumber } from "./Input";

type List = number[] | null;

const writeList = (values: List) => values?.map(plain).join("; ") ?? "";

/** A lone comma is a decimal mark: always in Spanish, and in English before one last digit, as in "104,5". */
const DECIMAL = language === "es" ? /^\d+,\d+,?$/ : /^\d+,\d,?$/;

/** Reads "80; 95,5" and "80, 95". */
function readList(text: string, range: Range, check: (count: number) => string | false): Reading<List> {
  const words = text
    .split(/[;\s]+/)
    .flatMap((word) => (DECIMAL.test(word) ? [word.replace(/,$/, "")] : word.split(",")));
  const values: number[] = [];
  for (const word of words.filter(Boolean)) {
    const reading = readNumber(word, range);
    if ("problem" in reading) return reading;
    values.push(reading.value);
  }
  const problem = check(values.length);
  return problem ? { problem } : { value: values.length ? values : null };
}

interface Props extends Labelling, Omit<Range, "check"> {
  value: List;
  onChange: (value: List) => void;
  /** A rule on how many there are, which gives its complaint. */
  checkCount: (count: number) => string | false;
}

export const ListInput = ({ min, max, checkCount, ...props }: Props) => (
  <Input<List> {...props} write={writeList} read={(text) => readList(text, { min, max }, checkCount)} />
);

export const SOUND_POWER = {
  min: 0,
  max: 140,
  checkCount: (count: number) => count > 1 && count !== 8 && t("Give one total or 8 bands, not {count}.", { count }),
};
