import { compassPoint, fixed } from "../format";

const STEPS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 15,
  PageDown: -15,
};
const TICKS = Array.from({ length: 12 }, (_, index) => 30 * index);

/** A compass that is turned by dragging or with the arrow keys. Its arrow blows from the bearing. */
export function Dial({
  label,
  value,
  onChange,
}: {
  label: string;
  value: number;
  onChange: (degrees: number) => void;
}) {
  function follow({ currentTarget, clientX, clientY }: PointerEvent) {
    const { x, y, width, height } = (currentTarget as Element).getBoundingClientRect();
    onChange((Math.atan2(clientX - x - width / 2, y + height / 2 - clientY) * 180) / Math.PI);
  }
  return (
    <div
      class="dial"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={359}
      aria-valuenow={value}
      aria-valuetext={`${fixed(value)}°, ${compassPoint(value)}`}
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        follow(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && follow(event)}
      onKeyDown={(event) => {
        const step = STEPS[event.key];
        if (!step) return;
        event.preventDefault();
        onChange(value + step);
      }}
    >
      <svg viewBox="-60 -60 120 120" aria-hidden="true">
        <circle class="face" r="50" />
        {TICKS.map((tick) => (
          <path key={tick} class="tick" d="M0-50v5" transform={`rotate(${tick})`} />
        ))}
        <text y="-33">N</text>
        <g transform={`rotate(${value})`}>
          <path class="arrow" d="M0-50V26M-9 14l9 13 9-13" />
          <circle class="knob" cy="-50" r="8" />
        </g>
      </svg>
    </div>
  );
}
