import { useRef } from "preact/hooks";
import { NumberInput } from "./Input";
import { useLock } from "./lock";

interface Props {
  label: string;
  unit: string;
  value: number;
  /** The slider's ends and step. */
  span: [low: number, high: number, step: number];
  /** What may be typed, which can be more. */
  min: number;
  max: number;
  /** All the changes of one pull come with the same token. */
  onChange: (value: number, gesture: object) => void;
}

export function Slider({ label, unit, value, span: [low, high, step], min, max, onChange }: Props) {
  const gesture = useRef({});
  const isLocked = useLock() === "all";
  const renew = () => {
    gesture.current = {};
  };
  const change = (next: number) => onChange(next, gesture.current);
  return (
    <div class="slider" onFocusIn={renew} onPointerDown={renew}>
      <span aria-hidden="true">
        {label} <small>{unit}</small>
      </span>
      <input
        type="range"
        aria-label={label}
        min={Math.min(low, value)}
        max={Math.max(high, value)}
        step={step}
        disabled={isLocked}
        value={value}
        onInput={(event) => change(event.currentTarget.valueAsNumber)}
      />
      <NumberInput bare label={`${label}, ${unit}`} {...{ value, min, max }} onChange={change} />
    </div>
  );
}
