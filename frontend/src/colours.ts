/** After Okabe and Ito's colour-blind-safe set. On the map, shape and dash also tell layers apart. */
export const COLOURS = {
  ink: "#17293a",
  muted: "#586878",
  rule: "#e2e7ec",
  blue: "#0b6aa8",
  sky: "#56b4e9",
  green: "#009e73",
  orange: "#e69f00",
  vermilion: "#c94f00",
  purple: "#a8457f",
  brown: "#b07a1e",
  grey: "#6d7680",
} as const;
