import { useState } from "preact/hooks";
import type { Study } from "../../api/types";
import { brief, readings, rounded } from "../../format";
import { t } from "../../language";
import { edit } from "../../store/study";
import { Button } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { Input, NumberInput, OptionalNumberInput, type Reading } from "../../ui/Input";
import { Note, Section } from "../../ui/Panel";
import { moneyIn, YEARS } from "./money";

type Props = Pick<Study, "finance">;
const MOST_YEARS = 100;
const KINDS = [
  ["flat", t("One price")],
  ["table", t("A price for each year")],
  ["premium", t("Market price and a premium")],
  ["regulated", t("Regulated tariff that steps down")],
] as const;
type Kind = (typeof KINDS)[number][0];

function kindOf({ yearly_prices_per_mwh, premium, regulated }: Study["finance"]): Kind {
  if (yearly_prices_per_mwh) return "table";
  if (premium) return "premium";
  return regulated ? "regulated" : "flat";
}

function setKind({ finance }: Study, kind: Kind): void {
  const price = finance.price_per_mwh;
  finance.yearly_prices_per_mwh = kind === "table" ? Array(4).fill(price) : null;
  finance.premium = kind === "premium" ? { per_mwh: 10, floor_per_mwh: 0, cap_per_mwh: null, years: null } : null;
  finance.regulated =
    kind === "regulated" ? { tariff_per_mwh: price, years: 20, later_per_mwh: rounded(0.8 * price, 2) } : null;
}

function readCurrency(text: string): Reading<string> {
  const value = text.trim().toUpperCase();
  return /^[A-Z]{3}$/.test(value) ? { value } : { problem: t("Three letters, such as EUR.") };
}

function YearlyPrices({ finance }: Props) {
  const [problem, setProblem] = useState<string | null>(null);
  const prices = finance.yearly_prices_per_mwh ?? [];
  const { unit, ...range } = moneyIn(finance.currency)("MWh");

  function store(next: number[]) {
    setProblem(null);
    binder(finance, (draft) => draft.finance)("yearly_prices_per_mwh").onChange(next.slice(0, MOST_YEARS));
  }

  function paste(event: ClipboardEvent, from: number) {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const rows = text
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(/[\t;]/));
    // Of several rows, the last column: the one before it is likely to hold the years.
    const given = rows.length > 1 ? rows.map((row) => row.at(-1) ?? "") : rows.flat();
    if (given.length < 2) return;
    event.preventDefault();
    const cells = readings(given[0] ?? "").length ? given : given.slice(1);
    const pasted = cells.map((cell) => readings(cell)[0] ?? -1);
    const bad = cells.find((_, index) => (pasted[index] ?? -1) < 0);
    if (bad === undefined) store(prices.toSpliced(from, pasted.length, ...pasted));
    else setProblem(t("“{bad}” is not a price, so nothing was pasted.", { bad }));
  }
  return (
    <>
      <p class="help">
        {t("In {unit}. Paste a column from a spreadsheet to fill many. Later years go on from the last.", { unit })}
      </p>
      <Note tone="error">{problem}</Note>
      <div class="quartet">
        {prices.map((price, index) => (
          <NumberInput
            key={index}
            label={t("Year {number}", { number: index + 1 })}
            {...range}
            value={price}
            onChange={(value) => store(prices.with(index, value))}
            onPaste={(event) => paste(event, index)}
          />
        ))}
      </div>
      <div class="pair">
        <Button
          icon="plus"
          disabled={prices.length >= MOST_YEARS}
          onClick={() => store([...prices, ...prices.slice(-1)])}
        >
          {t("Add a year")}
        </Button>
        <Button icon="trash" disabled={prices.length < 2} onClick={() => store(prices.slice(0, -1))}>
          {t("Remove the last")}
        </Button>
      </div>
    </>
  );
}

function Support({ finance: { premium, regulated, currency } }: Props) {
  const price = moneyIn(currency)("MWh");
  if (regulated) {
    const bind = binder(regulated, (draft) => draft.finance.regulated);
    return (
      <>
        <NumberInput label={t("Tariff")} {...price} {...bind("tariff_per_mwh")} />
        <NumberInput label={t("Paid for")} {...YEARS} {...bind("years")} />
        <NumberInput label={t("Tariff after that")} {...price} {...bind("later_per_mwh")} />
      </>
    );
  }
  if (!premium) return null;
  const bind = binder(premium, (draft) => draft.finance.premium);
  const { floor_per_mwh: floor, cap_per_mwh: cap } = premium;
  return (
    <>
      <NumberInput label={t("Premium")} {...price} {...bind("per_mwh")} />
      <NumberInput
        label={t("Floor")}
        hint={t("Of the two together.")}
        {...price}
        check={(value) => cap != null && value > cap && t("At most the cap, {cap}.", { cap: brief(cap) })}
        {...bind("floor_per_mwh")}
      />
      <OptionalNumberInput
        label={t("Cap")}
        placeholder={t("None")}
        {...price}
        check={(value) => value < floor && t("At least the floor, {floor}.", { floor: brief(floor) })}
        {...bind("cap_per_mwh")}
      />
      <OptionalNumberInput label={t("Paid for")} placeholder={t("All")} {...YEARS} {...bind("years")} />
    </>
  );
}

export function Price({ finance }: Props) {
  const bind = binder(finance, (draft) => draft.finance);
  const kind = kindOf(finance);
  const loanYears = finance.loan ? finance.loan.years + finance.loan.grace_years : 0;
  return (
    <Section title={t("Price and finance")}>
      <Select
        label={t("Kind of price")}
        value={kind}
        options={KINDS}
        onChange={(next) => edit((draft) => setKind(draft, next))}
      />
      {kind === "table" && <YearlyPrices finance={finance} />}
      <div class="pair">
        {(kind === "flat" || kind === "premium") && (
          <NumberInput
            label={kind === "flat" ? t("Electricity price") : t("Market price")}
            {...moneyIn(finance.currency)("MWh")}
            {...bind("price_per_mwh")}
          />
        )}
        <Support finance={finance} />
        <NumberInput
          label={
            {
              flat: t("Rise of the price"),
              table: t("Rise after the last"),
              premium: t("Rise of the market"),
              regulated: t("Rise of the tariff"),
            }[kind]
          }
          unit={t("%/yr")}
          min={-20}
          max={50}
          {...bind("price_escalation_percent")}
        />
        <NumberInput label={t("Discount rate")} unit={t("%/yr")} min={0} max={100} {...bind("discount_rate_percent")} />
        <NumberInput
          label={t("Lifetime")}
          {...YEARS}
          check={(years) =>
            years < loanYears && t("The loan runs for {loanYears} years. Shorten it first.", { loanYears })
          }
          {...bind("lifetime_years")}
        />
        <Input
          label={t("Currency")}
          hint={t("A label: nothing is converted.")}
          write={String}
          read={readCurrency}
          {...bind("currency")}
        />
      </div>
    </Section>
  );
}
