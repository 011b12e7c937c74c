import { t } from "../../language";
import { Button, IconButton } from "../../ui/Button";
import { NumberInput, type Range } from "../../ui/Input";
import { Heading } from "../../ui/Panel";

const MOST_ROWS = 30;

const WORDS = {
  tower: {
    start: t("Price towers from a table"),
    add: t("Add a tower size"),
    cell: "{column} of tower {number}",
    remove: "Delete tower {number}",
  },
  substation: {
    start: t("Price substations from a table"),
    add: t("Add a substation size"),
    cell: "{column} of substation {number}",
    remove: "Delete substation {number}",
  },
  gridLine: {
    start: t("Price grid lines from a table"),
    add: t("Add a grid line size"),
    cell: "{column} of grid line {number}",
    remove: "Delete grid line {number}",
  },
} as const;

interface Column<Key> extends Range {
  key: Key;
  label: string;
  unit: string;
}

interface Props<Key extends string> {
  noun: keyof typeof WORDS;
  size: Column<Key>;
  price: Column<Key>;
  /** What a new table starts with. */
  first: Record<Key, number>[];
  help: string;
  value: Record<Key, number>[];
  onChange: (rows: Record<Key, number>[]) => void;
}

/** Prices by size, which replace a formula. The server keeps the rows in order of size. */
export function CostTable<Key extends string>({ noun, size, price, first, help, value: rows, onChange }: Props<Key>) {
  const last = rows.toSorted((one, other) => one[size.key] - other[size.key]).at(-1);
  if (!last)
    return (
      <Button icon="plus" onClick={() => onChange(first)}>
        {WORDS[noun].start}
      </Button>
    );
  const next = Math.ceil(1.25 * last[size.key]);
  return (
    <>
      <table class="inputs editable">
        <thead>
          <tr>
            <Heading label={size.label} unit={size.unit} />
            <Heading label={price.label} unit={price.unit} />
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {[size, price].map(({ key, label, ...range }) => (
                <td key={key}>
                  <NumberInput
                    bare
                    {...range}
                    label={t(WORDS[noun].cell, { column: label, number: index + 1 })}
                    value={row[key]}
                    check={(value) =>
                      key === size.key && rows.some((other) => other !== row && other[key] === value) && t("In use.")
                    }
                    onChange={(value) => onChange(rows.with(index, { ...row, [key]: value }))}
                  />
                </td>
              ))}
              <td>
                <IconButton
                  icon="trash"
                  label={t(WORDS[noun].remove, { number: index + 1 })}
                  onClick={() => onChange(rows.toSpliced(index, 1))}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="help">
        {t("Sizes between two rows are interpolated.")} {help}
      </p>
      <Button
        icon="plus"
        disabled={rows.length >= MOST_ROWS || next > size.max}
        onClick={() => onChange([...rows, { ...last, [size.key]: next }])}
      >
        {WORDS[noun].add}
      </Button>
    </>
  );
}
