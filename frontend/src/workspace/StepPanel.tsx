import { t } from "../language";
import { told } from "../language/told";
import type { StepProps } from "../steps/props";
import { isReadOnly } from "../store/project";
import { STEP_IDS, type StepId, show, step, TOOL_IDS } from "../store/route";
import { best, running } from "../store/runs";
import { review } from "../store/study";
import { Button } from "../ui/Button";
import { Icon, Spinner } from "../ui/Icon";
import { Lock, type Locked } from "../ui/lock";
import { Note, Notices } from "../ui/Panel";
import { STEPS, statusOf } from "./steps";

/** These steps are for looking. In every other, a viewer can press and type nothing that would make a change. */
const LOCKS: Partial<Record<StepId, Locked>> = { results: "names", compare: "none" };

function Rail() {
  return (
    <nav class="rail" aria-label={t("Steps")}>
      {STEP_IDS.map((id) => {
        const { tone, word } = statusOf(id);
        return (
          <button
            key={id}
            type="button"
            aria-current={id === step.value ? "step" : undefined}
            onClick={() => show({ step: id })}
          >
            {tone === "busy" ? <Spinner /> : <Icon name={id} />}
            <b>{STEPS[id].title}</b>
            <small class={tone}>
              {tone === "ready" && <Icon name="check" />}
              {word}
            </small>
          </button>
        );
      })}
      <hr />
      {TOOL_IDS.map((id) => (
        <button
          key={id}
          type="button"
          aria-current={id === step.value ? "step" : undefined}
          onClick={() => show({ step: id })}
        >
          <Icon name={id} />
          <b>{STEPS[id].title}</b>
        </button>
      ))}
    </nav>
  );
}

export function StepPanel(props: StepProps) {
  const id = step.value;
  const { title, lead, Body, Footer } = STEPS[id];
  const place = (STEP_IDS as readonly string[]).indexOf(id);
  const next = place < 0 ? undefined : STEP_IDS[place + 1];
  const missing = review.value?.missing[id];
  const lock = isReadOnly.value ? (LOCKS[id] ?? "all") : "none";
  const done = id === "optimise" ? best.value && !running.value : !missing;
  return (
    <>
      <Rail />
      <aside class="panel" aria-label={title}>
        <div key={id} class="panel-body">
          <header>
            <h2>{title}</h2>
            <p>{lead}</p>
          </header>
          <Note tone="warning">{missing && told(missing)}</Note>
          <Note>{lock === "all" && t("You can only view this project. To try changes, make your own copy.")}</Note>
          <Lock.Provider value={lock}>
            <Body {...props} />
          </Lock.Provider>
          <Notices tone="warning" notices={review.value?.warnings[id]} />
        </div>
        {Footer && !isReadOnly.value && (
          <footer>
            <Footer {...props} />
          </footer>
        )}
        {next && (
          <footer>
            {t("Step {number} of {count}", { number: place + 1, count: STEP_IDS.length })}
            <Button look={done ? "primary" : undefined} onClick={() => show({ step: next })}>
              {t("Next: {step}", { step: STEPS[next].title })} <Icon name="next" />
            </Button>
          </footer>
        )}
      </aside>
    </>
  );
}
