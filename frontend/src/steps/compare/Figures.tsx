import { answer, api } from "../../api/client";
import { rounded, signed } from "../../format";
import { t } from "../../language";
import { contenders, LETTERS } from "../../store/comparison";
import { measuresIn } from "../../study/summary";
import { type Column, Note, Table } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

export function Figures({ ids }: { ids: string[] }) {
  const ask = () => answer(api.GET("/api/v1/comparison", { params: { query: { run: ids } } }));
  const { value = [], error } = useAnswer(
    ask,
    contenders.value.map(({ run }) => [run.id, run.elapsed_s]),
  );
  const summaries = value.map(({ summary }) => summary);
  const measures = summaries.map(({ currency }) => Object.values(measuresIn(currency)));
  const rows = (measures[0] ?? []).map(({ label, unit, decimals, of, text }, row) => {
    const units = measures.map((own) => own[row]?.unit);
    const [base, isAlike] = [of(summaries[0]), new Set(units).size === 1];
    const cells = summaries.map((summary, column) => {
      const own = of(summary);
      const more = own === null || base === null ? 0 : rounded(own - base, decimals);
      return (
        <>
          {text(summary)}{" "}
          <small class="difference">{isAlike ? more !== 0 && signed(more, decimals) : units[column]}</small>
        </>
      );
    });
    return [
      <>
        {label} <small>{isAlike && unit}</small>
      </>,
      ...cells,
    ];
  });
  const verdicts = summaries.map(({ feasible }, column) => (
    <span key={column} class={feasible ? "margin clear" : "margin over"}>
      {feasible ? t("Yes") : t("No")}
    </span>
  ));
  if (!summaries.length) return <Note tone="error">{error}</Note>;
  return (
    <div class={`comparison of-${summaries.length}`}>
      <Table
        columns={[[t("Figure")], ...summaries.map((_, column): Column => [LETTERS[column] ?? ""])]}
        rows={[[t("Keeps the limits"), ...verdicts], ...rows]}
      />
    </div>
  );
}
