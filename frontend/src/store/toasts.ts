import { signal } from "@preact/signals";
import { messageOf } from "../api/client";

export interface Toast {
  text: string;
  isError?: boolean;
  action?: { label: string; run: () => void };
}

export const toasts = signal<Toast[]>([]);

export function dismiss(toast: Toast): void {
  toasts.value = toasts.peek().filter((other) => other !== toast);
}

export function announce(toast: Toast): void {
  toasts.value = [...toasts.peek().filter(({ text }) => text !== toast.text), toast].slice(-3);
  setTimeout(() => dismiss(toast), toast.isError || toast.action ? 12_000 : 5000);
}

export const announceError = (error: unknown) => announce({ text: messageOf(error), isError: true });
