const PATHS = {
  site: "M4 8l7-5 9 4-2 12-11 2z",
  wind: "M3 8h10a2.500 2.500 0 10-2.400-3.200M3 12h15a3 3 0 11-2.900 3.800M3 16h7a2 2 0 11-1.900 2.600",
  turbines: "M12 10v12M9 22h6M12 10V2M12 10l7 4M12 10l-7 4",
  neighbours: "M3 11l9-8 9 8M5 10v10h5v-6h4v6h5V10",
  costs: "M18 6.500A7 7 0 1018 17.500M4 10h9M4 14h8",
  optimise: "M7 4l13 8-13 8z",
  results: "M4 20h17M7 16v-5M12 16V5M17 16V9",
  layout: "M6 5v.1M12 5v.1M18 5v.1M6 11v.1M6 17v.1M11 10l3.500 11 2-4.500L21 14.500z",
  sweeps: "M4 4v16h17M7 15c3-9 7-9 13-4",
  compare: "M4 5h7v14H4zM13 5h7v14h-7z",
  operation: "M3 17a9 9 0 1118 0M12 17l4.500-6.500M3 20h18",
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  check: "M5 12.500l5 5L19 7",
  alert: "M12 4L2.500 20h19zM12 10v4.500M12 17.300v.2",
  info: "M12 3a9 9 0 100 18 9 9 0 000-18zM12 11v5.500M12 7.700v.2",
  close: "M6 6l12 12M18 6L6 18",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  trash: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5M14 11v5",
  upload: "M12 16V4M7 9l5-5 5 5M4 16v4h16v-4",
  download: "M12 4v12M7 11l5 5 5-5M4 16v4h16v-4",
  undo: "M8 5L3 10l5 5M3 10h12a5 5 0 010 10h-4",
  redo: "M16 5l5 5-5 5M21 10H9a5 5 0 000 10h4",
  next: "M5 12h14M13 6l6 6-6 6",
  chevron: "M9 6l6 6-6 6",
  pencil: "M4 20l1-4.500L16.500 4 20 7.500 8.500 19zM14 6.500l3.500 3.500",
  pause: "M8 5v14M16 5v14",
  stop: "M6 6h12v12H6z",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  save: "M6 3h12v18l-6-4.500L6 21z",
  file: "M6 3h8l4 4v14H6zM14 3v4h4",
  user: "M12 4a4 4 0 100 8 4 4 0 000-8zM4.500 20.500a7.500 6 0 0115 0",
  people:
    "M9 5a3.500 3.500 0 100 7 3.500 3.500 0 000-7zM2.500 20a6.500 5.500 0 0113 0M16 5.200a3.500 3.500 0 010 6.600M18 15c2.200.900 3.500 2.700 3.500 5",
  eye: "M2 12c5-9 15-9 20 0-5 9-15 9-20 0zM12 9.500a2.500 2.500 0 100 5 2.500 2.500 0 000-5z",
  key: "M8 11a4.500 4.500 0 100 9 4.500 4.500 0 000-9zM11.300 12.300L20 4M16.500 7.500l3 3",
  leave: "M10 4H4v16h6M9 12h12M16 7l5 5-5 5",
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export const Spinner = () => <span class="spinner" aria-hidden="true" />;
